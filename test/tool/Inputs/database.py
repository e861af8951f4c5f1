"""Prints a compile database: database.py 'COMPILER FLAG...' FILE..."""
import json
import os
import shlex
import sys

json.dump([{"directory": os.getcwd(), "file": name,
            "command": f"{sys.argv[1]} -c {shlex.quote(name)} -o out.o"}
           for name in sys.argv[2:]], sys.stdout, indent=2)

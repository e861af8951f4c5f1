"""Runs the commands of a CI recipe, after its installation: recipe.py FILE

Prints the exit code, once it has seen that each file to upload exists.
"""
import os
import subprocess
import sys
from pathlib import Path

import yaml  # type: ignore

recipe = yaml.safe_load(Path(sys.argv[1]).read_text())
if "jobs" in recipe:
    steps = recipe["jobs"]["confine"]["steps"][1:]
    commands = [step["run"] for step in steps if "run" in step and (
        "if" not in step or os.environ["GITHUB_EVENT_NAME"] in step["if"])]
    kept = [step["with"][key] for step in steps for key in step.get("with", ())
            if key in ("path", "sarif_file")]
else:
    job = recipe["confine"]
    commands = job["script"]
    kept = [*job["cache"]["paths"], *job["artifacts"]["paths"],
            job["artifacts"]["reports"]["codequality"]]
done = subprocess.run(["sh", "-ec", "\n".join(commands)])
assert len(kept) == 3 and all(Path(path).exists() for path in kept), kept
print("exit", done.returncode)

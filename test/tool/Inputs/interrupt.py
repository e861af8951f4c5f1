"""Interrupts a command once it reads a pipe: interrupt.py PIPE COMMAND...

Fails unless the command and all its workers then end.
"""
import signal
import subprocess
import sys

# A job in the background would pass on that it ignores the signal.
signal.signal(signal.SIGINT, signal.default_int_handler)
with subprocess.Popen(sys.argv[2:], stdout=subprocess.PIPE) as run:
    with open(sys.argv[1], "wb"):
        run.send_signal(signal.SIGINT)
        # The workers share its output, which ends when the last of them does.
        run.communicate(timeout=30)
    assert run.returncode == -signal.SIGINT, run.returncode

"""Runs the compiler with and without the plugin, and measures it."""
import os
import re
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

GOOGLETEST = Path("/usr/src/googletest/googletest")
GOOGLETEST_FLAGS = [f"-I{GOOGLETEST}", f"-I{GOOGLETEST}/include"]


@dataclass
class Build:
    """A build folder of Confine and the Clang that it is for."""

    folder: Path
    clang: str

    def command(self, arguments: list[str],
                options: list[str] | None) -> list[str]:
        """Checks syntax; without options, the plugin is not even loaded."""
        command = [self.clang, "-std=c++17", "-fsyntax-only", "-w", *arguments]
        if options is None:
            return command
        command.remove("-w")
        return [*command, "-Wno-everything", "-fno-caret-diagnostics",
                f"-fplugin={self.folder}/lib/libConfine.so",
                *(f"-fplugin-arg-confine-{option}" for option in options)]


def instructions(command: list[str]) -> int:
    done = subprocess.run(
        ["valgrind", "--tool=cachegrind", "--cache-sim=no",
         f"--cachegrind-out-file={os.devnull}", *command],
        capture_output=True, text=True, errors="replace", check=True)
    counts = re.findall(r"I\s+refs:\s+([\d,]+)", done.stderr)
    return int(counts[-1].replace(",", ""))


def peak_kilobytes(command: list[str]) -> int:
    with tempfile.TemporaryFile() as output:
        child = subprocess.Popen(command, stdout=output, stderr=output)
        _, status, usage = os.wait4(child.pid, 0)
    if status != 0:
        raise subprocess.CalledProcessError(status, command)
    return int(usage.ru_maxrss)

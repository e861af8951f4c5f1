"""Runs the compiler with and without the plugin, and measures it."""
import os
import re
import subprocess
import tempfile
import time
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


@dataclass
class Usage:
    """What one run of a command printed and cost."""

    output: bytes
    seconds: float
    cpu_seconds: float
    peak_kilobytes: int


def usage(command: list[str], highest_exit: int = 0,
          folder: Path | None = None) -> Usage:
    with tempfile.TemporaryFile() as output:
        start = time.monotonic()
        child = subprocess.Popen(command, stdout=output, stderr=output,
                                 cwd=folder)
        _, status, used = os.wait4(child.pid, 0)
        seconds = time.monotonic() - start
        code = os.waitstatus_to_exitcode(status)
        if not 0 <= code <= highest_exit:
            raise subprocess.CalledProcessError(code, command)
        output.seek(0)
        return Usage(output.read(), seconds, used.ru_utime + used.ru_stime,
                     used.ru_maxrss)

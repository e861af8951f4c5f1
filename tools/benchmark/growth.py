"""How the plugin's work grows when a program grows tenfold."""
import subprocess
import tempfile
from pathlib import Path

from measure import Build, instructions
from shapes import SHAPES

GOAL = 12


def added(build: Build, text: str) -> int:
    """The instructions that the plugin adds for a sound program."""
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "input.cpp")
        source.write_text(text)
        checked = build.command([str(source)], [])
        # Giving up would be fast as well.
        subprocess.run([*checked, "-Werror"], check=True)
        return (instructions(checked) -
                instructions(build.command([str(source)], None)))


def run(build: Build, names: list[str]) -> bool:
    met = True
    loading = added(build, "")
    for name in names:
        program, size = SHAPES[name]
        small = added(build, program(size // 10)) - loading
        large = added(build, program(size)) - loading
        print(f"{name:16} {size // 10:5} to {size:5}: {large / small:4.1f} "
              f"times the work (goal {GOAL}), {large / 1e6:.0f} million "
              f"instructions", flush=True)
        met &= large <= GOAL * small
    return met

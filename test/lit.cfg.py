"""Configures lit. Run it through bin/confine-lit in a build folder.

The PATH of a test starts with the build's `confine` and with the `clang++`,
`FileCheck`, `not`, `count` and `split-file` of the LLVM that it was built for.

  %check    clang++ -std=c++17 -fsyntax-only with the plugin
  %clangxx  clang++ with the plugin and <confine/annotations.h>
  %arg-     -fplugin-arg-confine-
  %plugin, %tidy_module, %confine, %root, %build, %llvm_major, %python
  %debian_python  the Python that has the modules of Debian's packages
  %sarif_schema   where tools/common.sh has put it
"""
import os
import shutil
import subprocess
import sys
from typing import Any

import lit.formats  # type: ignore

config: Any = globals()["config"]
lit_config: Any = globals()["lit_config"]

if "site" not in lit_config.params:
    lit_config.fatal("run the tests with bin/confine-lit of a build folder")
lit_config.load_config(config, lit_config.params["site"])

config.name = "Confine"
config.test_format = lit.formats.ShTest(execute_external=True)
config.suffixes = [".cpp", ".core", ".test"]
config.excludes = ["Inputs", "unit"]
config.test_source_root = os.path.dirname(os.path.abspath(__file__))
config.test_exec_root = os.path.join(config.build_root, "test")

root = os.path.dirname(config.test_source_root)
plugin = os.path.join(config.build_root, "lib", "libConfine.so")
path = os.pathsep.join([os.path.join(config.build_root, "bin"),
                        config.llvm_bin, os.environ["PATH"]])
config.environment["PATH"] = path
config.environment["HOME"] = config.test_exec_root

clangxx = "clang++"
if config.sanitized:
    # Clang itself is not instrumented, so the runtime has to be put into it.
    runtime = subprocess.check_output(
        [os.path.join(config.llvm_bin, "clang++"),
         f"-print-file-name=libclang_rt.asan-{os.uname().machine}.so"],
        text=True).strip()
    clangxx = f"env LD_PRELOAD={runtime} clang++"
    config.environment["ASAN_OPTIONS"] = (
        "detect_leaks=0:allow_user_poisoning=0")
    config.available_features.add("sanitized")

config.substitutions += [
    ("%check", "%clangxx -std=c++17 -fsyntax-only"),
    ("%clangxx", f"{clangxx} -fplugin=%plugin -I%root/include"
                 " -Qunused-arguments"),
    ("%arg-", "-fplugin-arg-confine-"),
    ("%confine", "confine"),
    ("%python", sys.executable),
    ("%plugin", plugin),
    ("%tidy_module", plugin.replace("libConfine.so", "libConfineTidy.so")),
    ("%root", root),
    ("%build", config.build_root),
    ("%llvm_major", str(config.llvm_major)),
]

config.available_features.add(f"llvm-{config.llvm_major}")
if "slow" in lit_config.params:
    config.available_features.add("slow")
for program in ("ccache", "chromium", "clang-tidy", "clangd", "dot",
                "dpkg-deb", "g++", "git", "man", "meson", "parallel",
                "pre-commit", "script"):
    if shutil.which(program, path=path):
        config.available_features.add(program)
config.substitutions.append(("%debian_python", "/usr/bin/python3"))
for module in ("jsonschema", "yaml"):
    if os.path.isdir(f"/usr/lib/python3/dist-packages/{module}"):
        config.available_features.add(f"python3-{module}")
schema = os.path.join(
    os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"),
    "confine", "sources", "sarif-2.1.0-rtm.4.json")
if os.path.isfile(schema):
    config.available_features.add("sarif-schema")
    config.substitutions.append(("%sarif_schema", schema))
if os.path.isdir(os.path.join(config.llvm_bin, "..", "include", "c++", "v1")):
    config.available_features.add("libc++")
for major in range(14, 30):
    if major != config.llvm_major and shutil.which(f"clang++-{major}"):
        config.available_features.add("other-clang")
        config.substitutions.append(("%other_clang", f"clang++-{major}"))
        break

"""Applies the fixes of a SARIF log: apply_fixes.py LOG"""
import json
import sys
from pathlib import Path

results = json.loads(Path(sys.argv[1]).read_text())["runs"][0]["results"]
edits = [(change["artifactLocation"]["uri"], each["deletedRegion"],
          each["insertedContent"]["text"])
         for result in results for fix in result.get("fixes", [])
         for change in fix["artifactChanges"]
         for each in change["replacements"]]
edits.sort(key=lambda edit: (edit[1]["startLine"], edit[1]["startColumn"]))
for name, region, inserted in reversed(edits):
    lines = Path(name).read_text("utf-8").splitlines(keepends=True)
    start, end = (len("".join(lines[:region[side + "Line"] - 1])) +
                  region[side + "Column"] - 1 for side in ("start", "end"))
    text = "".join(lines)
    Path(name).write_text(text[:start] + inserted + text[end:], "utf-8")

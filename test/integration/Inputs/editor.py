"""Talks to confine-clangd as an editor does: editor.py FILE [OLD NEW]

Opens FILE and prints its diagnostics. With OLD and NEW, it then makes that
edit without saving and prints them again.
"""
import json
import signal
import subprocess
import sys
from pathlib import Path
from typing import Any


class Editor:
    def __init__(self) -> None:
        self.server = subprocess.Popen(
            ["confine-clangd", "--log=error", "--background-index=false"],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE)

    def send(self, method: str, params: Any, **more: int) -> None:
        assert self.server.stdin
        body = json.dumps(
            {"jsonrpc": "2.0", "method": method, "params": params, **more})
        self.server.stdin.write(
            f"Content-Length: {len(body)}\r\n\r\n{body}".encode())
        self.server.stdin.flush()

    def receive(self) -> Any:
        assert self.server.stdout
        header = self.server.stdout.readline()
        assert header.startswith(b"Content-Length:"), header
        self.server.stdout.readline()
        return json.loads(self.server.stdout.read(int(header.split()[1])))

    def show(self, path: Path, version: int) -> None:
        params: Any = {}
        while params.get("version") != version:
            params = self.receive().get("params", {})
        print(f"version {version}")
        for found in params["diagnostics"]:
            start = found["range"]["start"]
            level = {1: "error", 2: "warning"}.get(found["severity"], "note")
            print(f"{path.name}:{start['line'] + 1}: {level}:",
                  found["message"].splitlines()[0])


def main() -> None:
    signal.alarm(300)
    path = Path(sys.argv[1]).resolve()
    text = path.read_text()
    editor = Editor()
    editor.send("initialize", {"capabilities": {}}, id=1)
    editor.receive()
    editor.send("textDocument/didOpen", {"textDocument": {
        "uri": path.as_uri(), "languageId": "cpp", "version": 1,
        "text": text}})
    editor.show(path, 1)
    if len(sys.argv) == 4:
        editor.send("textDocument/didChange", {
            "textDocument": {"uri": path.as_uri(), "version": 2},
            "contentChanges": [
                {"text": text.replace(sys.argv[2], sys.argv[3])}]})
        editor.show(path, 2)
    editor.send("shutdown", None, id=2)
    editor.send("exit", None)
    editor.server.communicate()
    sys.exit(editor.server.returncode)


if __name__ == "__main__":
    main()

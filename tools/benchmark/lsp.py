"""Talks to clangd as an editor does: lsp.py FILE [OLD NEW]

Opens FILE in confine-clangd and prints its diagnostics. With OLD and NEW, it
then makes that edit without saving and prints them again.
"""
import json
import signal
import subprocess
import sys
from pathlib import Path
from typing import Any


class Editor:
    """One server, and one file in it."""

    def __init__(self, server: str, path: Path) -> None:
        self.server = subprocess.Popen(
            [server, "--log=error", "--background-index=false"],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.uri = path.resolve().as_uri()
        self.version = 0
        self.send("initialize", {"capabilities": {}}, id=1)
        self.receive()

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

    def type(self, text: str) -> list[Any]:
        """Makes this the text of the file, and waits for its diagnostics."""
        self.version += 1
        document = {"uri": self.uri, "version": self.version}
        if self.version == 1:
            self.send("textDocument/didOpen", {"textDocument": {
                **document, "languageId": "cpp", "text": text}})
        else:
            # Asking for diagnostics spares the wait for further keys.
            self.send("textDocument/didChange", {
                "textDocument": document, "wantDiagnostics": True,
                "contentChanges": [{"text": text}]})
        params: Any = {}
        while params.get("version") != self.version:
            params = self.receive().get("params", {})
        return list(params["diagnostics"])

    def close(self) -> int:
        self.send("shutdown", None, id=2)
        self.send("exit", None)
        self.server.communicate()
        return self.server.returncode


def main() -> int:
    signal.alarm(300)
    path = Path(sys.argv[1])
    texts = [path.read_text()]
    if len(sys.argv) == 4:
        texts.append(texts[0].replace(sys.argv[2], sys.argv[3]))
    editor = Editor("confine-clangd", path)
    for text in texts:
        diagnostics = editor.type(text)
        print(f"version {editor.version}")
        for found in diagnostics:
            line = found["range"]["start"]["line"] + 1
            level = {1: "error", 2: "warning"}.get(found["severity"], "note")
            print(f"{path.name}:{line}: {level}:",
                  found["message"].splitlines()[0])
    return editor.close()


if __name__ == "__main__":
    sys.exit(main())

"""Packs each product's documents and generated modules into the wheel, in less room."""

import ast
import gzip
import json
import re
import runpy
import tempfile
from pathlib import Path

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

_DOCUMENTED = (ast.Module, ast.ClassDef, ast.FunctionDef, ast.AsyncFunctionDef)
_NEWLINE = "\N{SYMBOL FOR NEWLINE}"  # keeps a docstring on one line while the code is indented


class PackDocuments(BuildHookInterface):
    def initialize(self, version, build_data):
        self._scratch = tempfile.TemporaryDirectory()
        if version == "editable":  # reads the clone's own JSON, and makes YAML when asked
            build_data["dependencies"] += self.config["dependencies"]
            return
        package = Path(self.root, "generated/binancekit_api")
        for name, content in (*self._documents(package), *self._modules(package)):
            packed = Path(self._scratch.name, name)
            packed.parent.mkdir(parents=True, exist_ok=True)
            packed.write_bytes(content)
            build_data["force_include"][str(packed)] = f"binancekit_api/{name}"

    def finalize(self, version, build_data, artifact_path):
        self._scratch.cleanup()

    def _documents(self, package):
        """The JSON on one line, and YAML made from it."""
        yaml_file = runpy.run_path(str(package / "yaml_form.py"))["yaml_file"]
        for path in sorted(package.glob("specs/*/*.json")):
            name, content = f"specs/{path.parent.name}/{path.stem}", path.read_bytes()
            text = json.dumps(json.loads(content), separators=(",", ":"), ensure_ascii=False)
            yield f"{name}.json", text.encode()
            if path.parent.name in self.config["plain-yaml"]:
                yield f"{name}.yaml", yaml_file(content)
            else:
                yield f"{name}.yaml.gz", gzip.compress(yaml_file(content), mtime=0)

    def _modules(self, package):
        for path in sorted([*package.glob("*/*.py"), *package.glob("*/*.pyi")]):
            yield path.relative_to(package).as_posix(), compact(path.read_bytes()).encode()


def compact(source):
    """The same code and docstrings, less the white space that is a quarter of a generated file."""
    tree = ast.parse(source)
    for node in ast.walk(tree):
        if isinstance(node, _DOCUMENTED) and (text := ast.get_docstring(node)):
            node.body[0].value.value = text.replace("\n", _NEWLINE)
    code = re.sub(r"(?m)^( {4})+", lambda indent: "\t" * (len(indent[0]) // 4), ast.unparse(tree))
    return code.replace(_NEWLINE, "\n") + "\n"

"""Packs the bundled documents into the wheel: the JSON on one line, and YAML made from it."""

import gzip
import json
import runpy
import tempfile
from pathlib import Path

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class PackDocuments(BuildHookInterface):
    def initialize(self, version, build_data):
        self._scratch = tempfile.TemporaryDirectory()
        if version == "editable":  # reads the clone's own JSON, and makes YAML when asked
            build_data["dependencies"] += self.config["dependencies"]
            return
        for name, content in self._packed(Path(self.root, "generated/binancekit_api")):
            packed = Path(self._scratch.name, name)
            packed.parent.mkdir(exist_ok=True)
            packed.write_bytes(content)
            build_data["force_include"][str(packed)] = f"binancekit_api/specs/{name}"

    def finalize(self, version, build_data, artifact_path):
        self._scratch.cleanup()

    def _packed(self, package):
        yaml_file = runpy.run_path(str(package / "yaml_form.py"))["yaml_file"]
        for path in sorted(package.glob("specs/*/*.json")):
            name, content = f"{path.parent.name}/{path.stem}", path.read_bytes()
            text = json.dumps(json.loads(content), separators=(",", ":"), ensure_ascii=False)
            yield f"{name}.json", text.encode()
            if path.parent.name in self.config["plain-yaml"]:
                yield f"{name}.yaml", yaml_file(content)
            else:
                yield f"{name}.yaml.gz", gzip.compress(yaml_file(content), mtime=0)

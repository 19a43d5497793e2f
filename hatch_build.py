"""Packs the bundled documents into the wheel, at half the size that they have in a clone."""

import gzip
import json
import tempfile
from pathlib import Path

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class PackDocuments(BuildHookInterface):
    def initialize(self, version, build_data):
        self._scratch = tempfile.TemporaryDirectory()
        if version == "editable":  # reads the clone's own files
            return
        for path in sorted(Path(self.root, "generated/binancekit_api/specs").glob("*/*")):
            name, content = self._packed(path)
            packed = Path(self._scratch.name, path.parent.name, name)
            packed.parent.mkdir(exist_ok=True)
            packed.write_bytes(content)
            build_data["force_include"][str(packed)] = (
                f"binancekit_api/specs/{path.parent.name}/{name}"
            )

    def finalize(self, version, build_data, artifact_path):
        self._scratch.cleanup()

    def _packed(self, path):
        content = path.read_bytes()
        if path.suffix == ".json":
            text = json.dumps(json.loads(content), separators=(",", ":"), ensure_ascii=False)
            return path.name, text.encode()
        if path.parent.name in self.config["plain-yaml"]:
            return path.name, content
        return f"{path.name}.gz", gzip.compress(content, mtime=0)

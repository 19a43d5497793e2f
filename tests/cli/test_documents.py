"""`binancekit spec` prints a clone's bytes, even from a wheel's packed files."""

import gzip
import json

import pytest

from binancekit.cli import documents
from binancekit_api.yaml_form import yaml_file
from generator.paths import BUNDLES


@pytest.mark.parametrize("packed", [False, True])
def test_a_document_is_read_back_unchanged(tmp_path, monkeypatch, packed):
    text = (BUNDLES / "c2c/openapi.json").read_bytes()
    yaml = yaml_file(text)
    if packed:
        folder = tmp_path / "specs/c2c"
        folder.mkdir(parents=True)
        (folder / "openapi.json").write_text(json.dumps(json.loads(text)))
        (folder / "openapi.yaml.gz").write_bytes(gzip.compress(yaml))
        monkeypatch.setattr(documents, "files", lambda _: tmp_path)
    assert documents.read_document("c2c", "openapi") == text
    assert documents.read_document("c2c", "openapi", yaml=True) == yaml
    with pytest.raises(ValueError, match="c2c has no asyncapi document"):
        documents.read_document("c2c", "asyncapi", yaml=True)

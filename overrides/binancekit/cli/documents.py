"""The bundled documents, which a wheel holds packed, and a clone as JSON alone."""

from __future__ import annotations

import gzip
import json
from importlib.resources import files


def read_document(product: str, document: str, *, yaml: bool = False) -> bytes:
    """The same bytes, wherever the package was installed from."""
    folder = files("binancekit_api") / "specs" / product
    source = folder / f"{document}.json"
    if not source.is_file():
        raise ValueError(f"{product} has no {document} document")
    if not yaml:
        text = json.dumps(json.loads(source.read_bytes()), indent=2, ensure_ascii=False)
        return f"{text}\n".encode()
    plain, packed = folder / f"{document}.yaml", folder / f"{document}.yaml.gz"
    if plain.is_file():
        return plain.read_bytes()
    if packed.is_file():
        return gzip.decompress(packed.read_bytes())
    from binancekit_api.yaml_form import yaml_file  # a clone, whose install brings PyYAML

    return yaml_file(source.read_bytes())

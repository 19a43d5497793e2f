"""The bundled documents, which a wheel holds packed and a clone does not."""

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
    return plain.read_bytes() if plain.is_file() else gzip.decompress(packed.read_bytes())

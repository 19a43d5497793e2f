"""Derives the portable form of a bundled document, which stock code generators get right.

The package imports nothing of the project, since the wheel carries a copy of it.
"""

import json

from .asyncapi import portable_asyncapi
from .openapi import portable_openapi
from .schemas import Json

__all__ = ["portable", "portable_file"]


def portable(document: Json) -> Json:
    return portable_asyncapi(document) if "asyncapi" in document else portable_openapi(document)


def portable_file(exact: bytes) -> bytes:
    return (json.dumps(portable(json.loads(exact)), indent=2, ensure_ascii=False) + "\n").encode()

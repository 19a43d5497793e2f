"""Writes the self-contained documents that other tools and languages read."""

import json
import re
from functools import cache

from generator.bundle.asyncapi import bundle_asyncapi
from generator.bundle.openapi import bundle_openapi
from generator.paths import PROJECT
from generator.schemas import Json
from generator.spec import Spec


@cache
def package_version() -> str:
    """Read as text, since the package cannot be imported before it is generated."""
    source = (PROJECT / "overrides" / "binancekit" / "__init__.py").read_text(encoding="utf-8")
    [version] = re.findall(r'^__version__ = "(.+)"$', source, re.MULTILINE)
    return str(version)


@cache  # The lint reads them, and then they are written.
def documents_of(spec: Spec) -> dict[str, Json]:
    documents = {"openapi": bundle_openapi(spec)}
    if spec.asyncapi:
        documents["asyncapi"] = bundle_asyncapi(spec, spec.asyncapi)
    for document in documents.values():
        stated = document["info"]
        document["info"] = {"title": stated["title"], "version": package_version()} | stated
    return documents


def bundle_files(spec: Spec) -> dict[str, str]:
    return {
        f"{name}.json": json.dumps(document, indent=2, ensure_ascii=False) + "\n"
        for name, document in documents_of(spec).items()
    }

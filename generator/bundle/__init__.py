"""Writes the self-contained documents that other tools and languages read."""

import json

from generator.bundle.asyncapi import bundle_asyncapi
from generator.bundle.openapi import bundle_openapi
from generator.schemas import Json
from generator.spec import Spec
from generator.yaml_io import dump_yaml


def documents_of(spec: Spec) -> dict[str, Json]:
    documents = {"openapi": bundle_openapi(spec)}
    if spec.asyncapi:
        documents["asyncapi"] = bundle_asyncapi(spec, spec.asyncapi)
    return documents


def bundle_files(spec: Spec) -> dict[str, str]:
    files = {}
    for name, document in documents_of(spec).items():
        files[f"{name}.json"] = json.dumps(document, indent=2, ensure_ascii=False) + "\n"
        files[f"{name}.yaml"] = dump_yaml(document)
    return files

"""Collects the bundled documents, and a reference that works offline, for static hosting."""

import json
import shutil
from pathlib import Path

from binancekit_api.yaml_form import yaml_file
from generator.pages.site import PAGES, Site
from generator.paths import BUNDLES, PROJECT, SPEC
from generator.portable import portable_file
from generator.schemas import Json

_NODE_MODULES = PROJECT / "tools" / "node" / "node_modules"
_ASSETS = {
    "redoc.js": "redoc/bundles/redoc.standalone.js",
    "redoc.LICENSE": "redoc/LICENSE",
    "redoc.standalone.js.LICENSE.txt": "redoc/bundles/redoc.standalone.js.LICENSE.txt",
}


def publish(out: Path) -> Path:
    """Write `out/VERSION`, beside any older versions, and return it."""
    documents = {path: json.loads(path.read_bytes()) for path in sorted(BUNDLES.glob("*/*.json"))}
    versions = {document["info"]["version"] for document in documents.values()}
    if len(versions) != 1:
        raise ValueError(f"the documents disagree on info.version: {sorted(versions)}")
    version = versions.pop()
    folder: Path = out / version
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(BUNDLES, folder)
    for exact in list(folder.glob("*/*.json")):
        exact.with_suffix(".yaml").write_bytes(yaml_file(exact.read_bytes()))
        exact.with_suffix(".portable.json").write_bytes(portable_file(exact.read_bytes()))
    shutil.copy(SPEC / "signing-vectors.json", folder)
    shutil.copy(PROJECT / "LICENSE", folder)
    (folder / "assets").mkdir()
    for name, source in _ASSETS.items():
        shutil.copy(_NODE_MODULES / source, folder / "assets" / name)

    products: dict[str, dict[str, Json]] = {}
    for path, document in documents.items():
        products.setdefault(path.parent.name, {})[path.stem] = document
    site = Site(products, version)
    for product, kinds in products.items():
        for kind in kinds:
            (folder / product / PAGES[kind]).write_text(site.page(product, kind), encoding="utf-8")
    for place in (folder, out):
        (place / "index.html").write_text(site.index(place, folder), encoding="utf-8")
    return folder

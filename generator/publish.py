"""Collects the bundled documents, and a reference that works offline, for static hosting."""

import shutil
from pathlib import Path

from binancekit_api.yaml_form import yaml_file
from generator.accepted import read_accepted
from generator.diff.changes import changes
from generator.diff.releases import BREAKS, read_folder, read_release
from generator.manual.llms import write_llms_txt
from generator.pages.site import PAGES, Site
from generator.paths import BUNDLES, PROJECT, SPEC
from generator.portable import portable_file

_NODE_MODULES = PROJECT / "tools" / "node" / "node_modules"
_ASSETS = {
    "redoc.js": "redoc/bundles/redoc.standalone.js",
    "redoc.LICENSE": "redoc/LICENSE",
    "redoc.standalone.js.LICENSE.txt": "redoc/bundles/redoc.standalone.js.LICENSE.txt",
}


def publish(out: Path) -> Path:
    """Write `out/VERSION`, beside any older versions, and return it."""
    products = read_folder(BUNDLES)
    documents = {f"{p}/{kind}.json": each for p in products for kind, each in products[p].items()}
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

    site = Site(products, version)
    for product, kinds in products.items():
        for kind in kinds:
            (folder / product / PAGES[kind]).write_text(site.page(product, kind), encoding="utf-8")
    release = read_release()
    found = list(changes(release.documents, products))
    page = site.changes(release.name, found, read_accepted(BREAKS))
    (folder / "changes.html").write_text(page, encoding="utf-8")
    titles = {f"{version}/{path}": each["info"]["title"] for path, each in documents.items()}
    write_llms_txt(PROJECT, out, titles | {f"{version}/changes.html": "Changes in the documents"})
    for place in (folder, out):
        (place / "index.html").write_text(site.index(place, folder), encoding="utf-8")
    return folder

"""Collects the bundled documents, and a reference that works offline, for static hosting."""

import json
import shutil
from pathlib import Path

import jinja2

from generator.paths import BUNDLES, PROJECT, SPEC, TEMPLATES
from generator.portable import portable_file

_NODE_MODULES = PROJECT / "tools" / "node" / "node_modules"
_ASSETS = {
    "redoc.js": "redoc/bundles/redoc.standalone.js",
    "redoc.LICENSE": "redoc/LICENSE",
    "redoc.standalone.js.LICENSE.txt": "redoc/bundles/redoc.standalone.js.LICENSE.txt",
    "asyncapi.js": "@asyncapi/react-component/browser/standalone/index.js",
    "asyncapi.css": "@asyncapi/react-component/styles/default.min.css",
    "asyncapi.LICENSE": "@asyncapi/react-component/LICENSE",
    "index.js.LICENSE.txt": "@asyncapi/react-component/browser/standalone/index.js.LICENSE.txt",
}
_PAGES = {"openapi": "rest.html", "asyncapi": "streams.html"}


def publish(out: Path) -> Path:
    """Write `out/VERSION`, beside any older versions, and return it."""
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES / "site"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
    )
    templates.policies["json.dumps_kwargs"] = {}  # keep the documents' own order
    documents = {path: json.loads(path.read_bytes()) for path in sorted(BUNDLES.glob("*/*.json"))}
    versions = {document["info"]["version"] for document in documents.values()}
    if len(versions) != 1:
        raise ValueError(f"the documents disagree on info.version: {sorted(versions)}")
    version = versions.pop()
    folder: Path = out / version
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(BUNDLES, folder)
    for exact in list(folder.glob("*/*.json")):
        exact.with_suffix(".portable.json").write_bytes(portable_file(exact.read_bytes()))
    shutil.copy(SPEC / "signing-vectors.json", folder)
    shutil.copy(PROJECT / "LICENSE", folder)
    (folder / "assets").mkdir()
    for name, source in _ASSETS.items():
        shutil.copy(_NODE_MODULES / source, folder / "assets" / name)

    def render(template: str, target: Path, **values: object) -> None:
        page = templates.get_template(template).render(version=version, **values)
        target.write_text(page, encoding="utf-8")

    products: dict[str, list[str]] = {}
    for path, document in documents.items():
        product, page = path.parent.name, _PAGES[path.stem]
        products.setdefault(product, []).append(path.stem)
        render(page, folder / product / page, document=document)
    render("index.html", folder / "index.html", products=products, pages=_PAGES, base="")
    render("index.html", out / "index.html", products=products, pages=_PAGES, base=f"{version}/")
    return folder

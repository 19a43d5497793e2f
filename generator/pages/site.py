"""Fills in the templates of the reference's pages."""

import json
from operator import itemgetter
from pathlib import Path

import jinja2
from markdown_it import MarkdownIt
from markupsafe import Markup

from generator.diff.changes import Change
from generator.pages import facts
from generator.pages.rest import for_redoc
from generator.pages.streams import StreamsPage
from generator.paths import SPEC, TEMPLATES
from generator.schemas import Json

PAGES = {"openapi": "rest.html", "asyncapi": "streams.html"}
_FORMS = {"json": "JSON", "yaml": "YAML", "portable.json": "Portable"}


class Site:
    """`documents` holds each product's, by kind."""

    def __init__(self, documents: dict[str, dict[str, Json]], version: str) -> None:
        self._documents = documents
        markdown = MarkdownIt("commonmark", {"html": False}).enable("table")
        self._templates = jinja2.Environment(
            loader=jinja2.FileSystemLoader(TEMPLATES / "site"),
            autoescape=jinja2.select_autoescape(),
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
        )
        self._templates.policies["json.dumps_kwargs"] = {}  # keep the documents' own order
        self._templates.globals |= {
            "version": version,
            "signing": json.loads((SPEC / "signing-vectors.json").read_bytes()),
        }
        self._templates.filters |= {
            "markdown": lambda text: Markup(markdown.render(str(text))),
            "inline": lambda text: Markup(markdown.renderInline(text)),
            "allowance": facts.allowance,
            "cost_name": facts.cost_name,
            "span": facts.span,
        }

    def page(self, product: str, kind: str) -> str:
        document, rest = self._documents[product][kind], self._documents[product]["openapi"]
        if kind == "asyncapi":
            page = StreamsPage(document, rest)
            traits = rest["x-binance-product"]
            return self._render(PAGES[kind], document=document, page=page, traits=traits)
        has_streams = "asyncapi" in self._documents[product]
        introduction = self._render("rest.md", document=document, has_streams=has_streams)
        return self._render(PAGES[kind], document=for_redoc(document, introduction))

    def changes(self, since: str, found: list[Change], reasons: dict[str, str]) -> str:
        return self._render(
            "changes.html",
            since=since,
            breaks=[change for change in found if change.breaks],
            others=[change for change in found if not change.breaks],
            reasons=reasons,
        )

    def index(self, here: Path, folder: Path) -> str:
        """The page for the directory `here`, which is a version's `folder` or the one above."""
        base = "" if here == folder else f"{folder.name}/"
        manual = "manual/index.html" if base else "../manual/index.html"
        products = [
            documents["openapi"]["x-binance-product"]
            | {"links": {kind: _links(folder, base, name, kind) for kind in PAGES}}
            for name, documents in self._documents.items()
        ]
        return self._render(
            "index.html",
            featured=sorted((p for p in products if p.get("featured")), key=itemgetter("featured")),
            others=[product for product in products if not product.get("featured")],
            base=base,
            manual=manual if (here / manual).is_file() else None,
        )

    def _render(self, template: str, **values: object) -> str:
        return self._templates.get_template(template).render(values)


def _links(folder: Path, base: str, product: str, kind: str) -> dict[str, str]:
    files = {"Reference": PAGES[kind]} | {label: f"{kind}.{end}" for end, label in _FORMS.items()}
    return {
        label: f"{base}{product}/{file}"
        for label, file in files.items()
        if (folder / product / file).is_file()
    }

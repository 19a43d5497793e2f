"""Lays the API reference out in pages, from the installed code and the bundled spec."""

import html
import json
import posixpath
from collections.abc import Iterator, Sequence
from importlib import import_module
from types import FunctionType, UnionType
from typing import TypeAlias, get_args

import binancekit
from binancekit.client import Client
from binancekit.support.registry import generated, operations_of
from binancekit_api.base import Model
from binancekit_api.products import PRODUCTS
from binancekit_sim import Simulator, coverage
from generator.manual.entries import Page, inline, members
from generator.manual.pages import UNSEARCHED, Navigation
from generator.manual.source import attributes
from generator.paths import BUNDLES
from generator.public import DOCUMENTED

# A shared name's page, by the package that defines it.
_TOPICS = {
    "errors": "Errors",
    "streams": "Streams",
    "live": "Streams",
    "book": "Order books",
    "account": "Live account",
    "history": "History and frames",
    "archives": "History and frames",
    "frames": "History and frames",
    "rules": "Rules",
    "guard": "Guard rails",
    "panic": "Guard rails",
    "binancekit_sim": "Simulator",
}
_OTHER_TOPIC = "Other names"
_SIMULATED = "reference/simulated-operations.md"
_BUILT_BY_USERS = ("AsyncTransport", "Guard", "OrderBook", "Simulator", "Transport")
_Named: TypeAlias = type | FunctionType | UnionType
_Entry: TypeAlias = tuple[str, str, _Named]  # the module, the name in it, and the thing


class Reference:
    """The pages by their paths, their navigation, and the tables that end docs/reference.md."""

    def __init__(self, products: Sequence[str]) -> None:
        self.pages: dict[str, str] = {}
        self._places: dict[int, str] = {}
        self._routes: dict[str, list[tuple[str, str, str]]] = {name: [] for name in products}
        topics = _shared_names()
        for title, names in topics.items():
            self._places |= {id(x): f"{_topic_path(title)}#{name}" for _, name, x in names}
        for product in products:
            path = f"reference/{product}/models.md"
            self._places |= {id(x): f"{path}#{name}" for name, x in _models(product).items()}

        shared = [self._client(), *(self._topic(title, names) for title, names in topics.items())]
        own = {product: list(self._product(product)) for product in products}
        paths = self._paths()
        for page in (*shared, paths, *(page for pages in own.values() for _, page in pages)):
            self.pages[page.path] = str(page)
        # It names every operation, so it would match every search for one.
        self.pages[_SIMULATED] = f"{UNSEARCHED}{coverage.render()}\n"

        main = [product for product in products if PRODUCTS[product].featured]
        others = [product for product in products if product not in main]

        def tabs(names: list[str]) -> Navigation:
            return [{_class(p): [{label: x.path} for label, x in own[p]]} for p in names]

        def table(title: str, names: list[str]) -> str:
            rows = "".join(
                f"| [`{_class(p)}`]({own[p][0][1].path}) | {PRODUCTS[p].summary} | "
                f"{', '.join(f'[{label}]({x.path})' for label, x in own[p][1:])} |\n"
                for p in names
            )
            return f"\n## {title}\n\n| Client | For | Also |\n|---|---|---|\n{rows}" * bool(names)

        self.navigation: Navigation = [{paths.title: paths.path}, *tabs(main)]
        self.navigation.append({"Shared": [{page.title: page.path} for page in shared]})
        if others:
            self.navigation.append({"Other products": tabs(others)})
        self.navigation.append({"Simulated operations": _SIMULATED})
        links = "".join(f"- [{page.title}]({page.path})\n" for page in (paths, *shared))
        links += f"- [Simulated operations]({_SIMULATED})\n"
        self.overview = (
            f"{table('Main products', main)}\n## Shared by all products\n\n{links}"
            f"{table('Other products', others)}"
        )

    def _page(self, path: str, title: str, *, main: bool = True) -> Page:
        return Page(path, title, self._places, main=main)

    def _client(self) -> Page:
        page = self._page("reference/client.md", "Every client")
        page.add(
            "Each product's client has these. [The client](../topics/client.md) explains them."
        )
        page.heading(2, "Client", "Client")
        page.function(Client.__init__, "Client")
        for name, member in members(Client).items():
            page.member(2, "Client", name, member, name)
        return page

    def _topic(self, title: str, names: list[_Entry]) -> Page:
        page = self._page(_topic_path(title), title)
        for module, name, thing in names:
            page.heading(2, name, name)
            page.add(f"<p data-search-exclude><code>from {module} import {name}</code></p>")
            if isinstance(thing, UnionType):
                page.union(thing)
            elif isinstance(thing, type):
                if (own := thing.__name__) != name:
                    page.add(f'<p id="{own}">The class itself is named <code>{own}</code>.</p>')
                page.describe(thing, 2, constructor=name in _BUILT_BY_USERS)
            else:
                page.function(thing, name)
        return page

    def _product(self, product: str) -> Iterator[tuple[str, Page]]:
        name, main = _class(product), PRODUCTS[product].featured
        client = getattr(binancekit, name)

        def page(file: str, title: str, introduction: str) -> Page:
            made = self._page(f"reference/{product}/{file}.md", f"{name} {title}", main=main)
            made.add(introduction)
            return made

        hosts = generated(product, "operations").PRODUCT.rest_urls
        methods = page(
            "methods",
            "methods",
            f"{PRODUCTS[product].summary} `Async{name}` has the same methods, to await. "
            f"Both also have [those of every client](../client.md).\n\n"
            f"```python\nfrom binancekit import Async{name}, {name}\n```\n\n"
            f"`env` may be {', '.join(f'`{env}`' for env in hosts)}.",
        )
        self._methods(methods, product, client)
        yield "Methods", methods

        if hasattr(client, "history"):
            made = page(
                "history", "history", "See [History](../../topics/history.md) for the options."
            )
            kind = getattr(import_module(f"binancekit.history.methods.{product}"), f"{name}History")
            for key, member in members(kind).items():
                made.member(2, f"{name}.history", key, member, key)
            yield "History", made
        if hasattr(client, "topics"):
            made = page(
                "topics", "topics", "Pass these to [`subscribe()`](../../topics/streams.md)."
            )
            streams = generated(product, "streams")
            for key, member in members(streams.Topics).items():
                made.member(2, f"{name}.topics", key, member, key)
                self._route(made, product, streams.STREAMS[key].address, "topics.", key)
            yield "Topics", made
        if hasattr(client, "ws_api"):
            about = "The methods of [`ws_api()`](../../topics/websocket-api.md)."
            made = page("websocket-api", "WebSocket API", about)
            operations = generated(product, "ws_api").OPERATIONS
            for key, member in members(import_module(f"binancekit.ws_api.{product}").WsApi).items():
                made.member(2, f"{name}.ws_api()", key, member, key)
                if key in operations:
                    self._route(made, product, operations[key].path, "ws_api().", key)
            yield "WebSocket API", made

        made = page("models", "models", f"Import these from `binancekit.{product}`.")
        for key, kind in _models(product).items():
            made.heading(2, key, key)
            if isinstance(kind, type):
                made.describe(kind, 2)
            else:
                made.union(kind)
        yield "Models", made

        about = f"`binancekit.{product}.ErrorCode` names the values of `ApiError.code`."
        made = page("errors", "error codes", about)
        made.searched = main
        codes = generated(product, "errors").ErrorCode
        meanings = attributes(codes)
        for key, code in codes.__members__.items():
            # In a heading, NEW_ORDER_REJECTED would come before new_order in a search.
            made.add(f"## {code.value} {{#{key}}}")
            made.add(f"<p><code>{key}</code> {inline(meanings[key].doc)}</p>")
        yield "Error codes", made

    def _methods(self, page: Page, product: str, client: type) -> None:
        name, operations = _class(product), operations_of(product)
        everyones = members(Client)
        own = {key: each for key, each in members(client).items() if key not in everyones}
        document = json.loads((BUNDLES / product / "openapi.json").read_bytes())
        groups: dict[str, list[str]] = {"Helpers": [key for key in own if key not in operations]}
        groups |= {tag["name"]: [] for tag in document.get("tags", ())}
        for key, operation in operations.items():
            described = document["paths"][operation.path][operation.method.lower()]
            groups.setdefault(described["tags"][0], []).append(key)
        for title, keys in groups.items():
            if keys:
                page.add(f"## {title} {{#group-{title.replace(' ', '-')}}}")
            for key in keys:
                page.member(3, name, key, own[key], key)
                if found := operations.get(key):
                    self._route(page, product, f"{found.method} {found.path}", "", key)

    def _route(self, page: Page, product: str, theirs: str, prefix: str, key: str) -> None:
        ours = f"{_class(product)}.{prefix}{key}"
        self._routes[product].append((theirs, ours, f"{page.path}#{key}"))

    def _paths(self) -> Page:
        page = self._page("reference/paths.md", "From path to method")
        page.add("Each REST path, stream name and WebSocket API method, with its name in Python.")
        for product, routes in self._routes.items():
            page.add(f"## {_class(product)} paths")
            rows = "".join(
                f"<tr><td><code>{html.escape(name)}</code></td><td>{page.link(to, ours)}</td></tr>"
                for name, ours, to in sorted(routes, key=_rest_first)
            )
            head = "<thead><tr><th>On the exchange</th><th>In Python</th></tr></thead>"
            table = f"<table>{head}<tbody>{rows}</tbody></table>"
            page.add(f'<div class="paths" data-search-exclude>{table}</div>')
        return page


def _rest_first(route: tuple[str, str, str]) -> tuple[str, list[str]]:
    theirs, _, place = route
    return posixpath.basename(place.partition("#")[0]), theirs.split()[::-1]


def _class(product: str) -> str:
    return PRODUCTS[product].class_name


def _models(product: str) -> dict[str, object]:
    """Its classes and unions, without second names for a class."""
    module = generated(product, "models")
    named = {name: getattr(module, name) for name in sorted(module.__all__)}
    return {
        name: each
        for name, each in named.items()
        if isinstance(each, UnionType) or getattr(each, "__name__", None) == name
    }


def _topic_path(title: str) -> str:
    return f"reference/{title.lower().replace(' ', '-')}.md"


def _shared_names() -> dict[str, list[_Entry]]:
    """Each topic's classes and functions, with the shortest module to import each from."""
    modules = {"binancekit": dir(binancekit)} | {key: x.split() for key, x in DOCUMENTED.items()}
    found: dict[_Named, tuple[str, str]] = {
        Simulator: ("binancekit_sim", "Simulator"),
        Model: ("binancekit_api.base", "Model"),
    }
    for module, names in modules.items():
        for name in names:
            thing = getattr(import_module(module), name)
            is_client = isinstance(getattr(thing, "product", None), str)
            if isinstance(thing, _Named) and not is_client and not name.startswith("_"):
                found.setdefault(thing, (module, name))
    topics: dict[str, list[_Entry]] = {x: [] for x in (*_TOPICS.values(), _OTHER_TOPIC)}
    entries = [(module, name, thing) for thing, (module, name) in found.items()]
    # An async class follows its blocking twin.
    entries.sort(key=lambda entry: (entry[1].removeprefix("Async"), len(entry[1])))
    for module, name, thing in entries:
        home = (get_args(thing) or [thing])[0].__module__  # a union goes with its first member
        package = home.removeprefix("binancekit.").partition(".")[0]
        topics[_TOPICS.get(package, _OTHER_TOPIC)].append((module, name, thing))
    return {title: names for title, names in topics.items() if names}

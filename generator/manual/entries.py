"""Writes one function or class of the reference.

Headings are Markdown, which gives them a place in the contents and the search. The rest is HTML,
which is many times quicker to build than Markdown tables.
"""

import enum
import functools
import html
import inspect
import posixpath
import re
import typing
from collections.abc import Callable, Iterable, Mapping

import msgspec
from markdown_it import MarkdownIt

from binancekit_api.base import Model
from generator.manual.pages import UNSEARCHED
from generator.manual.source import attributes, docstring, resolve

# docs/reference.md explains these once.
_COMMON_ARGUMENTS = ("recv_window", "idempotency_key", "timeout", "extra")
_MARKDOWN = MarkdownIt("commonmark", {"html": False})

Function = Callable[..., object]


def members(kind: type) -> dict[str, object]:
    """The public methods and properties that this project gave a class."""
    found = {}
    for owner in reversed(kind.__mro__):
        if owner.__module__.startswith("binancekit") and (owner is not Model or kind is Model):
            for name, member in vars(owner).items():
                member = getattr(member, "__func__", member)
                is_property = isinstance(member, property | functools.cached_property)
                if not name.startswith("_") and (is_property or inspect.isfunction(member)):
                    found[name] = member
    return found


@functools.cache
def inline(text: str) -> str:
    return str(_MARKDOWN.renderInline(" ".join(text.split())))


class Page:
    """One page of the reference. `places` maps the id of each class to its page and anchor."""

    def __init__(self, path: str, title: str, places: Mapping[int, str], *, main: bool) -> None:
        self.path, self.title = path, title
        self._places, self._main = places, main
        self._parts = [f"# {title}"]
        self.searched = True

    def __str__(self) -> str:
        return ("" if self.searched else UNSEARCHED) + "\n\n".join(self._parts) + "\n"

    def add(self, markdown: str) -> None:
        self._parts.append(markdown)

    def heading(self, level: int, title: str, anchor: str, label: str = "") -> None:
        self.add(f'{"#" * level} `{title}` {{#{anchor} data-toc-label="{label or title}"}}')

    def link(self, place: str, text: str) -> str:
        page, mark, anchor = place.partition("#")
        path = posixpath.relpath(page, posixpath.dirname(self.path)).removesuffix(".md")
        return f'<a href="{path}.html{mark}{anchor}">{html.escape(text)}</a>'

    def definitions(self, rows: Iterable[tuple[str, str]], *, searched: bool = True) -> None:
        body = "".join(f"<dt>{term}</dt> <dd>{meaning}</dd> " for term, meaning in rows)
        if body:
            # The details of the other products would crowd the main ones out of a search.
            hidden = "" if searched and self._main else " data-search-exclude"
            self.add(f'<dl class="members"{hidden}>{body}</dl>')

    def function(self, function: Function, called: str) -> None:
        doc, module = docstring(function), function.__module__
        generated = module.startswith("binancekit_api.")
        forms = [function] if generated else typing.get_overloads(function) or [function]
        described = doc.entries.keys() & inspect.signature(function).parameters.keys()
        for form in forms:
            self._signature(form, called, with_types=not described)
        self._prose(doc.prose)
        rows = []
        options: dict[str, None] = {}
        for each in inspect.signature(function).parameters.values():
            if each.name in doc.entries and not (generated and each.name in _COMMON_ARGUMENTS):
                term = self._term(each.name, self._type(each.annotation, module))
                rows.append((term, inline(doc.entries[each.name])))
        for form in forms:
            for name in re.findall(r"Unpack\[(\w+)", str(form.__annotations__)):
                if isinstance(kind := resolve(module, name), type):
                    options |= dict.fromkeys(kind.__annotations__)
        explained = [key for key in doc.entries if key in options]
        rows += [(self._term(key, ""), inline(doc.entries[key])) for key in explained]
        if keys := ", ".join(f"<code>{key}</code>" for key in options if key not in explained):
            rows.append(("<code>**options</code>", keys))
        self.definitions(rows, searched=False)

    def member(self, level: int, owner: str, name: str, member: object, anchor: str) -> None:
        self.heading(level, f"{owner}.{name}", anchor, name)
        if callable(member):
            self.function(member, name)
        else:
            self.definitions([self._property(name, member)])

    def describe(self, kind: type, level: int, *, constructor: bool = False) -> None:
        """A class: its fields or values, then its methods."""
        name, doc = kind.__name__, docstring(kind)
        self._prose(doc.prose)
        if issubclass(kind, enum.Enum):
            self.definitions(self._values(kind), searched=False)
            return
        if issubclass(kind, BaseException):
            bases = [self._named(base, base.__name__) for base in kind.__bases__]
            self.add(f"<p>It is a kind of {' and '.join(bases)}.</p>")
        if constructor:
            self.function(inspect.getattr_static(kind, "__init__"), name)
        own = members(kind)
        rows = self._fields(kind, doc.entries)
        rows += [self._property(key, each) for key, each in own.items() if not callable(each)]
        self.definitions(rows)
        for key, each in own.items():
            if callable(each):
                self.member(level + 1, name, key, each, f"{name}.{key}")

    def union(self, kind: object) -> None:
        names = [self._named(each, each.__name__) for each in typing.get_args(kind)]
        self.add(f"<p data-search-exclude>One of {', '.join(names)}.</p>")

    def _values(self, kind: type[enum.Enum]) -> list[tuple[str, str]]:
        declared = attributes(kind)
        return [
            (
                self._term(name, "" if each.value == name else html.escape(repr(each.value))),
                inline(declared[name].doc),
            )
            for name, each in kind.__members__.items()
        ]

    def _fields(self, kind: type, said: Mapping[str, str]) -> list[tuple[str, str]]:
        keys = {}
        if issubclass(kind, msgspec.Struct):
            keys = dict(zip(kind.__struct_fields__, kind.__struct_encode_fields__, strict=True))
        rows = []
        for name, each in attributes(kind).items():
            is_tag = name in getattr(kind, "tag_attributes", ())
            is_field = name in keys if keys else not each.annotation.startswith("ClassVar")
            if not (is_tag or is_field):
                continue
            term = self._term(name, self._type(each.annotation, each.module))
            if keys.get(name, name) != name:
                term += f" <small>· sent as <code>{html.escape(keys[name])}</code></small>"
            rows.append((term, inline(said.get(name) or each.doc)))
        return rows

    def _property(self, name: str, member: object) -> tuple[str, str]:
        getter = getattr(member, "fget", None) or getattr(member, "func")  # noqa: B009
        returns = self._type(getter.__annotations__.get("return", ""), getter.__module__)
        return self._term(name, returns), inline(docstring(getter).prose)

    def _signature(self, function: Function, called: str, *, with_types: bool) -> None:
        signature, module = inspect.signature(function), function.__module__
        words: list[str] = []
        for each in signature.parameters.values():
            if each.name in ("self", "cls"):
                continue
            if each.kind == each.KEYWORD_ONLY and not any(w.startswith("*") for w in words):
                words.append("*")
            word = str(each.replace(annotation=each.empty, default=each.empty))
            if with_types and each.kind != each.VAR_KEYWORD:
                word += f": {self._type(each.annotation, module)}"
            if each.default is not each.empty:
                word += (" = " if with_types else "=") + html.escape(repr(each.default))
            words.append(word)
        start = "async " * inspect.iscoroutinefunction(function)
        line = f"{start}<b>{called}</b>({', '.join(words)})"
        if function.__name__ != "__init__":
            line += f" -&gt; {self._type(signature.return_annotation, module)}"
        self.add(f'<pre class="signature" data-search-exclude><code>{line}</code></pre>')

    def _prose(self, text: str) -> None:
        # An operation's route, cost and security each have a line of their own.
        text = re.sub(r"\n(?=Cost: |Security: )|(?<=\.)\n(?=Never resent|Safe to)", "  \n", text)
        if text:
            self.add(_MARKDOWN.render(text).strip())

    def _term(self, name: str, kind: str) -> str:
        return f"<code>{name}</code> <small>{kind}</small>"

    def _type(self, annotation: object, module: str) -> str:
        text = annotation if isinstance(annotation, str) else inspect.formatannotation(annotation)
        text = re.sub(r"^ClassVar\[(.*)\]$", r"\1", text).replace(", Mode]", "]")

        def shown(match: re.Match[str]) -> str:
            if not match[1]:
                return html.escape(match[0])
            name = match[1].rpartition(".")[2]
            return self._named(resolve(module, match[1]) or resolve(module, name), name)

        return re.sub(r"""'[^']*'|"[^"]*"|([A-Za-z_][\w.]*)|[<>&]""", shown, text)

    def _named(self, thing: object, name: str) -> str:
        place = self._places.get(id(thing))
        return self.link(place, name) if place else name

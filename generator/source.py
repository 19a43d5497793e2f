"""Reads a product's files and merges them, remembering where each thing was written."""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import yaml
from attrs import define, field, frozen

from generator.naming import class_name
from generator.schemas import Json
from generator.yaml_io import load_yaml

ROOTS = ("openapi", "asyncapi")


class SpecError(Exception):
    """The spec has faults. Each names its file and place."""

    def __init__(self, problems: Iterable[str]) -> None:
        self.problems = list(dict.fromkeys(problems))
        super().__init__("\n".join(self.problems))


def reject(problems: Iterable[str]) -> None:
    if found := list(problems):
        raise SpecError(found)


@frozen
class Entry:
    """One definition, and a description of where it stands."""

    place: str
    data: Any


@define
class Source:
    """A product's definitions, by section and name."""

    product: str
    sections: dict[str, dict[str, Entry]] = field(factory=dict)
    files: set[Path] = field(factory=set)

    def entries(self, section: str) -> dict[str, Entry]:
        return self.sections.get(section, {})

    def data(self, section: str) -> Json:
        return {name: entry.data for name, entry in self.entries(section).items()}

    @property
    def traits(self) -> Json:
        """The product's `x-binance-product`, with defaults for what it leaves out."""
        operations = self.data("operations").values()
        has_clock = any(each.get("operationId") == "serverTime" for each in operations)
        title = self.product.replace("_", " ")
        traits = {
            "className": class_name(self.product),
            "title": title,
            "summary": f"The {title} API.",
            "pool": self.product,
            "marketData": self.product if has_clock else "spot",
        }
        for stated in self.data("x-binance-product").values():
            traits |= stated
        return traits


def find_products(spec_dir: Path) -> list[str]:
    return sorted(root.parent.name for root in spec_dir.glob("*/openapi.yaml"))


def read_source(spec_dir: Path, product: str) -> Source:
    source = Source(product)
    problems = []
    for file, root, document in _documents(spec_dir, product):
        source.files.add(spec_dir.parent / file)
        for section, name, data in _definitions(file, root, document):
            entry = Entry(f"{file}: {name}", data)
            first = source.sections.setdefault(section, {}).setdefault(name, entry)
            if first is not entry and not (section == "tags" and first.data == data):
                problems.append(f"{entry.place}: duplicate name, also at {first.place}")
    reject(problems)
    return source


def _documents(spec_dir: Path, product: str) -> Iterator[tuple[str, str | None, Json]]:
    """Yield each file once: its name, the kind of root that it is, and its content."""
    included: dict[Path, None] = {}
    for root in ROOTS:
        path = spec_dir / product / f"{root}.yaml"
        if not path.exists():
            continue
        file, document = _read(spec_dir, path)
        for pattern in document.pop("x-binance-include", ()):
            matches = sorted(Path(os.path.normpath(match)) for match in path.parent.glob(pattern))
            if not matches and "*" not in pattern:
                raise SpecError([f"{file}: x-binance-include: no file {pattern}"])
            included |= dict.fromkeys(matches)
        yield file, root, document
    for path in included:
        file, document = _read(spec_dir, path)
        yield file, None, document


def _read(spec_dir: Path, path: Path) -> tuple[str, Json]:
    file = Path(os.path.relpath(path, spec_dir.parent)).as_posix()
    try:
        document = load_yaml(path)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise SpecError([f"{file}: line {line}: {error.problem}"]) from None
    except (yaml.YAMLError, UnicodeDecodeError) as error:
        raise SpecError([f"{file}: {error}"]) from None
    return file, dict(_items(file, document))


def _items(place: str, value: Any) -> Iterable[tuple[str, Any]]:
    if not isinstance(value, dict):
        raise SpecError([f"{place}: must be a mapping"])
    return value.items()


def _definitions(file: str, root: str | None, document: Json) -> Iterator[tuple[str, str, Any]]:
    """Split a file into (section, name, definition)."""
    header = {}
    for key, value in document.items():
        place = f"{file}: {key}"
        if key == "paths":
            for path, operations in _items(place, value):
                for method, operation in _items(f"{file}: {path}", operations):
                    yield "operations", f"{method.upper()} {path}", operation
        elif key == "components":
            for kind, components in _items(place, value):
                yield from ((kind, *item) for item in _items(f"{place}.{kind}", components))
        elif key in (
            "channels",
            "x-binance-methods",
            "x-binance-limits",
            "x-binance-account",
            "x-binance-export",
            "x-binance-panic",
            "x-binance-glossary",
        ):
            yield from ((key, *item) for item in _items(place, value))
        elif key == "x-binance-product":
            yield from ((key, name, {name: trait}) for name, trait in _items(place, value))
        elif key in ("tags", "x-binance-errors"):
            if not isinstance(value, list):
                raise SpecError([f"{place}: must be a list"])
            yield from ((key, str(dict(_items(place, item)).get("name")), item) for item in value)
        elif root:
            header[key] = value
        else:
            raise SpecError([f"{place}: an included file cannot hold this key"])
    if root:
        yield root, root, header

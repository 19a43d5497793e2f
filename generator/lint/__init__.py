"""Checks a product's spec, in stages: each may rely on what the one before has established."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain
from pathlib import Path

from generator.lint import (
    account,
    calls,
    channels,
    descriptions,
    examples,
    export,
    exposure,
    files,
    panic,
    portable,
    reconcile,
    repeats,
    schemas,
    structure,
    success,
    tolerance,
)
from generator.source import Entry, Source, SpecError, find_products, read_source, reject
from generator.spec import Spec


def load_specs(spec_dir: Path, products: Sequence[str] = ()) -> list[Spec]:
    """Read and check the products named, or all. Raises `SpecError` with the faults of each."""
    known = find_products(spec_dir)
    if not known:
        raise SpecError([f"{spec_dir}: no PRODUCT/openapi.yaml here"])
    reject(
        f"{spec_dir}: no product {name!r}; there are {', '.join(known)}"
        for name in products
        if name not in known
    )
    specs, problems = [], list(files.stray(spec_dir, known))
    for product in dict.fromkeys(products or known):
        try:
            specs.append(_load(spec_dir, product))
        except SpecError as error:
            problems += error.problems
    reject(chain(problems, _shared_buckets(specs)))
    return specs


def _load(spec_dir: Path, product: str) -> Spec:
    source = read_source(spec_dir, product)
    reject(files.unread(spec_dir, source))
    return checked(source)


def checked(source: Source) -> Spec:
    reject(structure.check_shapes(source))
    reject(structure.check_references(source))
    spec = Spec(source)
    rules = (schemas, tolerance, calls, repeats, reconcile, success, channels, account, examples)
    reject(
        chain(
            *(rule.check(spec) for rule in (*rules, exposure, panic, export, descriptions)),
            _error_codes(spec),
        )
    )
    reject(portable.check(spec))
    return spec


def _error_codes(spec: Spec) -> Iterator[str]:
    uses = Counter(error["code"] for error in spec.errors)
    for entry in spec.source.entries("x-binance-errors").values():
        if uses[entry.data["code"]] > 1:
            yield f"{entry.place}: duplicate code {entry.data['code']}"


def _shared_buckets(specs: list[Spec]) -> Iterator[str]:
    """A bucket's name means one pool, so every product must give it the same window."""
    first: dict[str, Entry] = {}
    for spec in specs:
        for name, entry in spec.source.entries("x-binance-limits").items():
            other = first.setdefault(name, entry)
            if any(entry.data[key] != other.data[key] for key in ("scope", "seconds", "limit")):
                yield f"{entry.place}: differs from the same bucket at {other.place}"

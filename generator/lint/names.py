"""Checks on names that several rules share."""

from collections.abc import Container, Iterable, Iterator


def missing(
    place: str, names: Iterable[str | None], known: Container[str], what: str
) -> Iterator[str]:
    for name in names:
        if name is not None and name not in known:
            yield f"{place}: {name!r} is not {what}"


def clashes(
    place: str, names: Iterable[tuple[str, str]], reserved: Container[str] = ()
) -> Iterator[str]:
    """Check pairs of a name in the spec and the Python name that it gets."""
    seen: dict[str, str] = {}
    for wire, name in names:
        if name in seen:
            yield f"{place}: {seen[name]!r} and {wire!r} clash: both are {name!r} in Python"
        elif name in reserved or not name.isidentifier():
            yield f"{place}: {wire!r} cannot be called {name!r} in Python"
        seen.setdefault(name, wire)

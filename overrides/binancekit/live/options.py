"""How options are declared: as keys of a TypedDict, each annotated with an `Option`.

Type checkers read the TypedDict. Defaults, checks and the text of `help()` come from it too.
"""

from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, TypeVar

F = TypeVar("F")
Check = Callable[[str, Any], None]


class Option(NamedTuple):
    default: object
    check: Check | None
    """Gets the name and a given value. None leaves it to whoever knows what the product allows."""
    help: str


def count(name: str, value: object) -> None:
    if type(value) is not int or value < 1:
        raise ValueError(f"{name} must be a whole number from 1, not {value!r}")


def flag(name: str, value: object) -> None:
    if not isinstance(value, bool):
        raise TypeError(f"{name} must be True or False, not {value!r}")


def one_of(*choices: object) -> Check:
    def check(name: str, value: object) -> None:
        if value not in choices:
            raise ValueError(f"{name} must be one of {choices}, not {value!r}")

    return check


def flatten(given: Iterable[object]) -> tuple[Any, ...]:
    """Symbols or topics, each of which was given by itself or in a list."""
    lists = (
        x if isinstance(x, Iterable) and not isinstance(x, str | bytes) else [x] for x in given
    )
    return tuple(name for names in lists for name in names)


def options_of(keywords: type) -> dict[str, Option]:
    hints = keywords.__annotations__.items()
    return {name: hint.__metadata__[0] for name, hint in hints if hasattr(hint, "__metadata__")}


def explains(keywords: type) -> Callable[[F], F]:
    """Add each option to the docstring of a method that takes them."""

    def add(method: F) -> F:
        lines = [(method.__doc__ or "").rstrip(), "", "Keyword Args:"]
        for name, (default, _, text) in options_of(keywords).items():
            lines.append(
                f"    {name}: {text}" + ("" if default is None else f" Default: {default!r}.")
            )
        method.__doc__ = "\n        ".join(lines)
        return method

    return add


class Checked:
    """The options that a call was given, as attributes. Defaults are attributes of the class."""

    _keywords: ClassVar[Mapping[str, object]]
    _options: ClassVar[dict[str, Option]]
    _noun: ClassVar[str]

    def __init_subclass__(cls, keywords: type, noun: str = "option") -> None:
        cls._keywords, cls._options, cls._noun = (
            keywords.__annotations__,
            options_of(keywords),
            noun,
        )
        for name, option in cls._options.items():
            setattr(cls, name, option.default)

    def __init__(self, **given: object) -> None:
        for name, value in given.items():
            if name not in self._keywords:
                known = ", ".join(self._keywords)
                raise TypeError(f"unknown {self._noun} {name!r}; there are {known}")
            if (option := self._options.get(name)) and option.check:
                option.check(name, value)
        vars(self).update(given)

    if TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any: ...

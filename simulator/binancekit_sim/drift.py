"""Changes to the fields of replies and events, as when the exchange departs from its documents."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import msgspec

from .values import Json

# A fraction keeps its exact text, so that only the named field changes.
_decode = msgspec.json.Decoder(float_hook=msgspec.Raw).decode
Holder = Json | list[Any]


@dataclass(frozen=True)
class FieldChange:
    """`edit` is given each object or row that holds the field, and the field's name or place."""

    field: str
    edit: Callable[[Any, Any], None]
    adds: bool = False

    def __post_init__(self) -> None:
        if not all(self.field.split(".")):
            raise ValueError(f"field must be a path such as 'o.X', not {self.field!r}")

    def apply(self, message: Any) -> Any | None:
        """Return a changed copy, or None if the message has no such field."""
        copy = _decode(message if isinstance(message, bytes) else msgspec.json.encode(message))
        places = list(self._places(copy, self.field.split(".")))
        for holder, key in places:
            self.edit(holder, key)
        return copy if places else None

    def _places(self, value: Any, path: list[str]) -> Iterator[tuple[Holder, str | int]]:
        name, *rest = path
        key: str | int
        if isinstance(value, dict):
            if name not in value and (rest or not self.adds):
                return
            key = name
        elif not isinstance(value, list):
            return
        elif name.isdecimal() and not any(isinstance(item, list | dict) for item in value):
            key = int(name)
            if key >= len(value):
                return
        else:
            for item in value:
                yield from self._places(item, path)
            return
        if rest:
            yield from self._places(value[key], rest)
        else:
            yield value, key


def omit_field(field: str) -> FieldChange:
    return FieldChange(field, lambda holder, key: holder.pop(key))


def rename_field(field: str, to: str) -> FieldChange:
    if not to or field.rpartition(".")[2].isdecimal():
        raise ValueError("rename_field needs a field that has a name, and a new name in `to`")
    return FieldChange(field, lambda holder, key: holder.update({to: holder.pop(key)}))


def retype_field(field: str) -> FieldChange:
    """A list around the value is the wrong type for any reader, which a quoted number is not."""

    def retype(holder: Any, key: Any) -> None:
        value = holder[key]
        holder[key] = {"items": value} if isinstance(value, list) else [value]

    return FieldChange(field, retype)


def set_field(field: str, value: Any) -> FieldChange:
    encoded = msgspec.json.encode(value)

    def put(holder: Any, key: Any) -> None:
        holder[key] = _decode(encoded)

    return FieldChange(field, put, adds=True)


@dataclass(frozen=True)
class ExtraWeight:
    weight: int = 1

    def __post_init__(self) -> None:
        if self.weight < 1:
            raise ValueError(f"weight must be at least 1, not {self.weight}")

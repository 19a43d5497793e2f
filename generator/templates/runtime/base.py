"""What the generated models and methods of every product are built on."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import date, datetime
from decimal import Decimal
from enum import StrEnum
from typing import Annotated, Any, ClassVar, Generic, Self, TypeAlias, TypeVar

import msgspec
from attrs import field, frozen

T = TypeVar("T", covariant=True)

Timestamp: TypeAlias = Annotated[int, msgspec.Meta(extra={"unit": "ms"})]
"""Milliseconds since the Unix epoch."""

Number: TypeAlias = Decimal | str | int | float
"""A price or a quantity, as an argument."""

Time: TypeAlias = int | datetime | date | str
"""Epoch milliseconds, an aware datetime, a date or ISO text, as an argument."""


class Model(msgspec.Struct, frozen=True, gc=False, omit_defaults=True):
    """An immutable reply, event or batch item."""

    essential_fields: ClassVar[tuple[str, ...]] = ()
    """Without one of these the message means nothing. Any other field may turn out None."""
    former_names: ClassVar[dict[str, tuple[str, ...]]] = {}
    """The keys under which the exchange used to send a field."""
    has_renamed_optional: ClassVar[bool] = False
    """Whether an optional field, here or further in, has former names."""
    tag_attributes: ClassVar[tuple[str, ...]] = ()
    """The constant that says which member of a union this is, such as `filter_type`."""
    skippable: ClassVar[bool] = False
    """Whether a list may leave out an item of this model that cannot be read."""

    def to_dict(self) -> dict[str, Any]:
        """The fields under their Python names, ready for `json.dumps`. Decimals become text."""
        names = (*self.tag_attributes, *self.__struct_fields__)
        return {name: _plain(getattr(self, name)) for name in names}

    def to_json(self) -> str:
        """`to_dict()` as one line of JSON."""
        return msgspec.json.encode(self.to_dict()).decode()


def _plain(value: object) -> object:
    if isinstance(value, Model):
        return value.to_dict()
    if isinstance(value, Decimal):
        return format(value, "f")  # str() would write a zero as 0E-8
    if isinstance(value, StrEnum):
        return value.value
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    return value


class _Hidden:
    def __repr__(self) -> str:
        return "'***'"


class Masked:
    """Keeps a model's `secret_fields` out of its repr."""

    __slots__ = ()
    __struct_fields__: ClassVar[tuple[str, ...]]
    secret_fields: ClassVar[tuple[str, ...]]

    def __rich_repr__(self) -> list[tuple[str, Any]]:
        return [
            (name, _Hidden() if name in self.secret_fields else getattr(self, name))
            for name in self.__struct_fields__
        ]

    def __repr__(self) -> str:
        fields = ", ".join(f"{name}={value!r}" for name, value in self.__rich_repr__())
        return f"{type(self).__name__}({fields})"


class OpenEnum(StrEnum):
    """An enum that also holds the values that the exchange adds later."""

    @classmethod
    def _missing_(cls, value: object) -> Self | None:
        if not isinstance(value, str):
            return None
        member = str.__new__(cls, value)
        member._name_ = member._value_ = value
        return member


class Unknown(Model, frozen=True):
    """A filter or an event of a kind that is newer than this library."""

    raw: dict[str, Any]

    @property
    def filter_type(self) -> str | None:
        return self.raw.get("filterType")

    @property
    def event_type(self) -> str | None:
        return self.raw.get("e")


class ItemError(Exception):
    """Stands in a batch's reply for an item that failed."""


@frozen
class RawReply(Generic[T]):
    """A reply as it arrived, and what it decodes to."""

    status: int
    headers: Mapping[str, str]
    body: bytes = field(repr=False)
    data: T = field(repr=False)

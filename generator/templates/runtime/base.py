"""What the generated models and methods of every product are built on."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import datetime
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

Time: TypeAlias = int | datetime
"""Epoch milliseconds or an aware datetime, as an argument."""


class Model(msgspec.Struct, frozen=True, gc=False, omit_defaults=True):
    """An immutable reply, event or batch item."""

    essential_fields: ClassVar[tuple[str, ...]] = ()
    """Without one of these the message means nothing. Any other field may turn out None."""
    former_names: ClassVar[dict[str, tuple[str, ...]]] = {}
    """The keys under which the exchange used to send a field."""
    has_renamed_optional: ClassVar[bool] = False
    """Whether an optional field, here or further in, has former names."""
    skippable: ClassVar[bool] = False
    """Whether a list may leave out an item of this model that cannot be read."""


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

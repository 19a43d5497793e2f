"""`client.history`: every row of a time range, from the archive and from REST."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Generic, TypeVar, cast

if TYPE_CHECKING:
    from binancekit.client import BaseClient

Methods = TypeVar("Methods")


class LazyHistory(Generic[Methods]):
    """A client's `history` attribute, whose code is imported on first use."""

    def __get__(self, client: BaseClient[Any] | None, owner: type) -> Methods:
        if client is None:
            return cast(Methods, self)
        from binancekit.history.methods import HISTORIES

        return cast(Methods, HISTORIES[client.product](client))

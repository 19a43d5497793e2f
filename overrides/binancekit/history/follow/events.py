"""Names the stream that continues an operation, and turns its events into that operation's rows."""

from __future__ import annotations

from collections.abc import Callable
from decimal import Decimal
from operator import attrgetter
from typing import Any

import msgspec

from binancekit.history.query import Query
from binancekit.support.exact import EXACT
from binancekit.support.registry import generated
from binancekit.wire.times import MINUTE


def topic_of(query: Query) -> str:
    assert query.paging.stream
    build = getattr(generated(query.context.product, "streams").Topics, query.paging.stream)
    slots = [query.arguments["symbol"]]
    if query.grid:
        slots.append(query.grid.interval)
        if offset := query.grid.offset:
            hours, minutes = divmod(abs(offset) // MINUTE, 60)
            slots.append(f"{'-' if offset < 0 else '+'}{hours:02}:{minutes:02}")
    return str(build(*slots))


class RowBuilder:
    """A row's field comes from the event's of the same name, unless the spec says otherwise."""

    def __init__(self, query: Query) -> None:
        self._model = query.model
        self._sources = dict(query.paging.stream_fields)
        self._readers: list[tuple[str, bool, Callable[[Any], object]]] = []

    def row_of(self, event: Any) -> Any | None:
        """Return None if the event lacks something that a row has, so that REST is asked for it."""
        self._readers = self._readers or self._plan(type(event))
        values = {}
        for name, required, read in self._readers:
            value = values[name] = read(event)
            if value is None and required:
                return None
        return self._model(**values)

    def _plan(self, event: type) -> list[tuple[str, bool, Callable[[Any], object]]]:
        names = {field.encode_name: field.name for field in msgspec.structs.fields(event)}
        readers: list[tuple[str, bool, Callable[[Any], object]]] = []
        read: Callable[[Any], object]
        for field in msgspec.structs.fields(self._model):
            sources = [names[wire] for wire in self._sources.get(field.encode_name, ())]
            read = _product(*sources) if len(sources) > 1 else attrgetter(*sources or [field.name])
            if not sources and field.name not in names.values():
                read = _absent
            readers.append((field.name, field.required, read))
        return readers


def _absent(event: object) -> None:
    return None


def _product(price_field: str, quantity_field: str) -> Callable[[Any], Decimal | None]:
    def read(event: Any) -> Decimal | None:
        price, quantity = getattr(event, price_field), getattr(event, quantity_field)
        if price is None or quantity is None:
            return None
        # REST writes the amount with as many decimals as the price. If that would round it, only
        # REST knows how.
        exact = EXACT.multiply(price, quantity)
        written = EXACT.quantize(exact, price)
        return written if written == exact else None

    return read

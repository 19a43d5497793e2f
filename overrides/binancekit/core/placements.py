"""A new order whose fate is in doubt: which order is the call's own, and when there is none."""

from __future__ import annotations

from collections.abc import Iterator

from attrs import define, field

from binancekit.core.inquiry import Inquiry, JsonObject, integer, number
from binancekit.core.memory import FORMER_ID
from binancekit.wire.encoding import Params

# An order may wait inside the exchange. One that is this late is not taken, but may be ours.
_LONGEST_QUEUE_MS = 60_000
_QUANTITY = "origQty"


@define
class PlaceInquiry(Inquiry):
    """An order is taken only on proof that it had the call's client id.

    A cancel or an amendment may take that id away. An order that then merely looks like the
    request is not taken, since it may be a twin, but it does prevent `not_found`.
    """

    _rows: dict[object, JsonObject] = field(factory=dict, init=False)
    # What further reads have shown of how an order started, by its id.
    _origins: dict[object, JsonObject] = field(factory=dict, init=False)

    @property
    def overdue_at(self) -> int | None:
        return self.visible_at

    @property
    def may_be_absent(self) -> bool:
        return self._answered_late

    def next_query(self) -> Params:
        query = super().next_query()
        renamed = self.renamed_order(self.client_id)
        return self.by_exchange_id(query, renamed) if renamed and self.lookups % 2 else query

    def consider_rows(self, rows: list[JsonObject]) -> None:
        symbol = self.params.get("symbol")
        for row in rows:
            if self.is_order(row) and row.get("symbol", symbol) == symbol:
                self._rows[self.id_of(row)] = row
        self._decide()

    def conclude_absent(self) -> None:
        unreadable = self._last_seen is not None and not self.is_order(self._last_seen)
        self.not_found = not unreadable and not any(map(self._could_be, self._rows.values()))

    def open_questions(self) -> Iterator[tuple[JsonObject, str, Params]]:
        """Each order whose row hides how it started, with the read that shows that."""
        finds = self.rule.finds
        market = {name: self.params[name] for name in ("isIsolated",) if name in self.params}
        for order_id, row in list(self._rows.items()):
            if self.answer is not None or order_id in self._origins or not self._could_be(row):
                continue
            members = row.get("orders")
            if finds.kind == "list" and isinstance(members, list) and members:
                first = members[0] if isinstance(members[0], dict) else {}
                member = {name: first.get(name) for name in ("symbol", "orderId")}
                yield row, self.rule.lookup.removesuffix("_list"), member | market
            elif finds.amendments and self._has_shrunk(row):
                yield row, finds.amendments, {"symbol": self.params["symbol"], finds.id: order_id}

    def consider_origin(self, row: JsonObject, reply: object) -> None:
        finds = self.rule.finds
        if finds.kind == "list" and isinstance(reply, dict) and integer(reply.get("time")):
            self._origins[self.id_of(row)] = {finds.created: reply["time"]}
        elif (
            finds.amendments
            and isinstance(reply, list)
            and all(isinstance(each, dict) for each in reply)
        ):
            first = reply[0] if reply else {FORMER_ID: self._first_id(row)} | row
            origin = {finds.client_id: first.get(FORMER_ID), _QUANTITY: first.get(_QUANTITY)}
            self._origins[self.id_of(row)] = origin
        self._decide()

    def renamed(self) -> JsonObject:
        reply, name = super().renamed(), self.rule.finds.client_id
        return reply | {name: self.client_id} if name in reply else reply

    def _judge(self, order: object) -> None:
        if self.is_order(order):
            # A look-up needs no more than the id and status, so it may lack the client id.
            self._rows[self.id_of(order)] = order
            if self.rule.finds.client_id not in order:
                self._origins[self.id_of(order)] = {self.rule.finds.client_id: self.client_id}
        self._decide()

    def _decide(self) -> None:
        found = [row for row in self._rows.values() if self._is_it(row)]
        if len(found) == 1:
            self.answer, self.not_found = found[0], False

    def _is_it(self, row: JsonObject) -> bool:
        if not self._had_the_id(row):
            return False
        if self.fresh_id:
            return True
        start = self._as_placed(row)
        return not self._is_undated(row) and self._is_new(start) and self._matches_request(start)

    def _could_be(self, row: JsonObject) -> bool:
        start = self._as_placed(row)
        created = self._created(start)
        if self._is_another_order(self.id_of(row)):
            return False
        if created is not None and self.departure.surely_before(created):
            return False
        late = 0 if created is None or self._is_undated(row) else self.lateness(created)
        if self._had_the_id(row):
            return late <= _LONGEST_QUEUE_MS
        if late > 0 or self.id_of(row) in self._origins:
            return late <= 0 and self._lost_its_id(row) and self._matches_request(start)
        if self.rule.finds.amendments and self._has_shrunk(row):
            return self._matches_request(start | {_QUANTITY: None})
        return self._lost_its_id(row) and self._matches_request(start)

    def _as_placed(self, row: JsonObject) -> JsonObject:
        return row | self._origins.get(self.id_of(row), {})

    def _had_the_id(self, row: JsonObject) -> bool:
        name = self.rule.finds.client_id
        return self.client_id == (self._first_id(row) or row.get(name)) or (
            self.fresh_id and row is self._last_seen
        )

    def _lost_its_id(self, row: JsonObject) -> bool:
        finds = self.rule.finds
        is_unnamed = finds.client_id not in row or row.get(finds.status) in finds.renamed_when
        return is_unnamed and self._first_id(row) is None

    def _first_id(self, row: JsonObject) -> object:
        """The client id with which an order was placed, if we know it to have had another."""
        order_id, finds = self.id_of(row), self.rule.finds
        if known := self._origins.get(order_id, {}).get(finds.client_id):
            return known
        if not finds.renamed_when or not self._may_be_in_window(row):
            return None
        renames = self.memory.renames(self.params.get("symbol"), order_id)
        return next((each.former_id for each in renames if each.order_id == order_id), None)

    def _may_be_in_window(self, row: JsonObject) -> bool:
        created = self._created(row)
        return created is None or (
            not self.departure.surely_before(created)
            and self.lateness(created) <= _LONGEST_QUEUE_MS
        )

    def _is_undated(self, row: JsonObject) -> bool:
        """An order list's time moves with each update, so only its orders show when it began.

        They are read with the look-up whose name is the list's, less `_list`.
        """
        is_list = self.rule.finds.kind == "list" and bool(row.get("orders"))
        return is_list and self.id_of(row) not in self._origins

    def _has_shrunk(self, row: JsonObject) -> bool:
        sent = self.params.get(self.rule.same.get(_QUANTITY, ""))
        shown, asked = number(row.get(_QUANTITY)), number(sent)
        return shown is not None and asked is not None and shown < asked

"""An amendment whose fate is in doubt. It is settled by the new values, or by the order's end."""

from __future__ import annotations

from attrs import define, field

from binancekit.core.inquiry import Inquiry, JsonObject, integer
from binancekit.errors import ApiError
from binancekit.wire.encoding import Params

_FILLED = "FILLED"


@define
class AmendInquiry(Inquiry):
    _asked_by_former_id: bool = field(default=False, init=False)

    @property
    def goes_by_time(self) -> bool:
        return False

    def next_query(self) -> Params:
        query, finds = super().next_query(), self.rule.finds
        self._asked_by_former_id = False
        if self.given_id is not None:  # with a client id too, a renamed order would not show
            return self.by_exchange_id(query, self.given_id)
        former, new = self.params.get(finds.by_client_id), query.get(finds.by_client_id)
        if self.lookups % 2:
            return query
        if renamed := self.renamed_order(new) or self.renamed_order(former):
            return self.by_exchange_id(query, renamed)
        # An amendment that worked has renamed the order, and one that did not has not.
        self._asked_by_former_id = former not in (None, new)
        return query | {finds.by_client_id: former or new}

    def _note_listed(self) -> None:
        self._asked_by_former_id = False

    def _judge(self, order: object) -> None:
        if not self.is_order(order) or self.is_after_window(order):
            return
        finds = self.rule.finds
        updated = integer(order.get(finds.updated))
        earlier = updated is not None and not self.departure.may_follow(updated)
        has_ended = order[finds.status] in finds.ended
        if has_ended and earlier and self.given_id is None and not self._answered_late:
            return  # a lagging read may show an older order with the same client id
        if self._shows_new_values(order, earlier) and not (has_ended and earlier):
            self.answer = order
        elif has_ended and not earlier and self._may_have_cancelled(order, updated):
            self.answer = order  # as the exchange answers an amendment that cancels
        elif has_ended:
            message = f"the order is {order[finds.status]}, and the amendment is not in force"
            self.answer = ApiError(message, data=order)

    def _shows_new_values(self, order: JsonObject, is_unchanged: bool) -> bool:
        if self._asked_by_former_id:
            return False
        if "price" in self.rule.same.values() and "price" not in self.params:
            # The exchange chooses the price, so only a new time shows that it has done so.
            finds, match = self.rule.finds, self.params.get("priceMatch")
            is_unchanged |= order.get(finds.updated) == order.get(finds.created)
            if is_unchanged or order.get("priceMatch") != match or order[finds.status] != "NEW":
                return False
        return self._matches_request(order)

    def _may_have_cancelled(self, order: JsonObject, updated: int | None) -> bool:
        finds = self.rule.finds
        in_time = updated is None or updated <= self.window_end
        return finds.amending_may_cancel and in_time and order[finds.status] != _FILLED

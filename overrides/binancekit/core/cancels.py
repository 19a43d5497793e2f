"""A cancel whose fate is in doubt: which order it meant, and whether to send it again."""

from __future__ import annotations

from attrs import define, field

from binancekit.core.departure import Departure
from binancekit.core.failures import worth_retrying
from binancekit.core.inquiry import Inquiry, JsonObject, OrderId, integer, lookup_query
from binancekit.errors import ApiError, RateLimited
from binancekit.wire.encoding import Params
from binancekit_api.common import CODES
from binancekit_api.descriptors import Reconcile

LIST_REPORTS = "orderReports"
_LONG_AGO_MS = 60_000


@define
class CancelInquiry(Inquiry):
    may_repeat: bool = False  # false where the cancel is one part of a larger call
    replacement: Inquiry | None = None  # a new order of the same call, which may take the id
    repeated: bool = field(default=False, init=False)
    _open_id: OrderId | None = field(default=None, init=False)  # the order, once it was seen open
    _seen_open: bool = field(default=False, init=False)  # since the cancel was last sent
    _asked_by_new_id: bool = field(default=False, init=False)

    @property
    def named_id(self) -> OrderId | None:
        """The exchange's id of the order, where the caller gave it or a look-up has shown it."""
        return self._open_id if self.given_id is None else self.given_id

    @property
    def goes_by_time(self) -> bool:
        return self.named_id is None

    @property
    def _new_id(self) -> object:
        return self.params.get(self.rule.client_id or "")

    def next_query(self) -> Params:
        query = super().next_query()
        self._asked_by_new_id = False
        if self._open_id is not None:
            return lookup_query(self.rule, self._by_exchange_id())
        renamed = self.given_id is None and self.renamed_order(query.get("origClientOrderId"))
        if renamed and not self.lookups % 2:
            return self.by_exchange_id(query, renamed)
        # A spot cancel gives the order the cancel's own client id, so look-ups try both ids.
        # The new id goes first, since the old id may now name another order.
        if self._new_id and self.lookups % 2 and "origClientOrderId" in query:
            self._asked_by_new_id = self._new_id != query["origClientOrderId"]
            query["origClientOrderId"] = self._new_id
        return query

    def _note_listed(self) -> None:
        self._asked_by_new_id = False

    def next_cancel(self) -> Params | None:
        """The same cancel by the exchange's id, if the order has just been seen open.

        No other order ever has that id, so the two cancels cannot both act.
        """
        due, self._seen_open = self._seen_open and self.may_repeat and self.answer is None, False
        if not due:
            return None
        self.repeated = True
        params = self._by_exchange_id()
        params.pop("returnRateLimits", None)  # only the WebSocket API knows it
        return params | {name: [params[name]] for name in self.rule.items if name in params}

    def consider_cancelled(self, reply: object) -> None:
        """Take the reply to the repeated cancel."""
        if self.rule.finds.kind == "order":
            reply = named_member(reply, {"orderId": self._open_id})
        if isinstance(reply, dict) and self.id_of(reply) == self._open_id:
            self.answer, self.answered_directly = reply, True

    def consider_cancel_refused(self, refusal: ApiError) -> None:
        """Most refusals prove nothing, since the first cancel may have worked after all."""
        if refusal.code in CODES.cancel_rejected and "restriction" in refusal.message:
            self.answer = refusal  # the order is still open, and the caller asked to spare it
        elif not isinstance(refusal, RateLimited) and not worth_retrying(refusal):
            self.may_repeat = False

    def inform_replacement(self) -> None:
        """Tell the new order's inquiry not to mistake the cancelled order for its own."""
        found = self.answer.data if isinstance(self.answer, ApiError) else self.answer
        order_id = self.id_of(found) if isinstance(found, dict) else self.named_id
        if self.replacement and order_id is not None:
            self.replacement.rule_out(order_id)

    def _by_exchange_id(self) -> Params:
        sources = self.rule.query
        finds = self.rule.finds
        dropped = sources.get(finds.by_client_id)
        params = {name: value for name, value in self.params.items() if name != dropped}
        return params | {sources[finds.id]: self._open_id}

    def _ended_otherwise(self, order: JsonObject) -> bool:
        finds = self.rule.finds
        status = order.get(finds.status)
        return status in finds.ended and status not in self.rule.done.get(finds.status, ())

    def _judge(self, order: object) -> None:
        if not self.is_order(order) or self.is_after_window(order):
            return
        named_id = self.named_id
        if self._may_be_another(order) if named_id is None else self.id_of(order) != named_id:
            return
        done = self.rule.done
        states = [order.get(name) for name in done]
        if all(order.get(name) in values for name, values in done.items()):
            self.answer = order
        elif named_id is None and not self._predates_cancel(order):
            return
        elif self._ended_otherwise(order):
            message = f"the cancel had no effect: the order is {order[self.rule.finds.status]}"
            self.answer = ApiError(message, code=CODES.cancel_rejected[0], data=order)
        elif all(states) and (named_id is not None or self._is_cancel_target(order)):
            self._open_id, self._seen_open = self.id_of(order), True

    def _may_be_another(self, order: JsonObject) -> bool:
        """Whether this may be a different order, since an ended order's client id can be reused."""
        if self.fresh_id and self._new_id and order.get(self.rule.finds.client_id) == self._new_id:
            return False  # only this cancel can have given it that id
        order_id, placed = self.id_of(order), self.last_placed
        if placed and isinstance(placed.order_id, int) and isinstance(order_id, int):
            if self._placed_after_the_cancel():
                if order_id >= placed.order_id:
                    return True
            elif order_id <= placed.order_id:
                return bool(order_id < placed.order_id)
        renamed = self._asked_by_new_id or order.get(self.rule.finds.client_id) == self._new_id
        new = self.replacement
        if new and not renamed and new.client_id == self.client_id and new.may_be(order):
            return True
        updated = integer(order.get(self.rule.finds.updated))
        if not self._new_id or updated is None:
            return False
        if order.get(self.rule.finds.client_id) == self._new_id:
            return not self.departure.may_follow(updated)
        # A cancel that worked renames its order, so the old id may find a much older order.
        long_ago = self.departure.sent_at - _LONG_AGO_MS
        return self._ended_otherwise(order) and updated < long_ago

    def _placed_after_the_cancel(self) -> bool:
        placed, sent = self.last_placed, self.departure.monotonic
        return placed is not None and sent is not None and placed.monotonic > sent

    def _predates_cancel(self, order: JsonObject) -> bool:
        """Return False if the order was clearly created after the cancel was sent."""
        created = self._created(order)
        return created is None or not self.departure.surely_after(created)

    def _is_cancel_target(self, order: JsonObject) -> bool:
        """Whether this order certainly had the client id when the first cancel was sent."""
        if self._asked_by_new_id:
            return False
        placed, created = self.last_placed, self._created(order)
        if placed and self.departure.monotonic and placed.order_id == self.id_of(order):
            return True
        return created is not None and self.departure.existed(created)

    def _created(self, order: JsonObject) -> int | None:
        return integer(order.get(self.rule.finds.created))

    def list_members(self, cancel_rule: Reconcile) -> list[CancelInquiry]:
        """An inquiry for each order of a list, to learn whether a cancel or a fill ended it."""
        found = self.answer
        if self.answered_directly or not isinstance(found, dict):
            return []
        if self.rule.finds.kind != "list":
            return []
        members = found.get("orders")
        listed = members if isinstance(members, list) else []
        ids = [
            integer(m.get(cancel_rule.finds.id)) if isinstance(m, dict) else None for m in listed
        ]
        if not ids or None in ids:
            self.answer = None
            return []
        return [
            CancelInquiry(cancel_rule, self.params | {"orderId": order_id}, self.departure)
            for order_id in ids
        ]

    def consider_members(self, members: list[CancelInquiry]) -> None:
        assert isinstance(self.answer, dict)
        cancelled = [member for member in members if isinstance(member.answer, dict)]
        if any(member.answer is None for member in members):
            self.answer = None
        elif cancelled:
            self.answer[LIST_REPORTS] = [member.renamed() for member in cancelled]
        else:
            message = "the cancel had no effect: the order list had already ended"
            self.answer = ApiError(message, code=CODES.cancel_rejected[0], data=self.answer)

    def renamed(self) -> JsonObject:
        assert isinstance(self.answer, dict)
        if self.answered_directly:
            return self.answer
        reply = super().renamed()
        if self.rule.flag:
            reply[self.rule.flag] = True
        if self.client_id and "origClientOrderId" in reply:
            reply["origClientOrderId"] = self.client_id
        return reply


def named_member(reply: object, query: Params) -> object:
    """Pick out the cancelled order, where the exchange answered with its whole order list.

    `query` names the order as its look-up would. Any other reply is returned as it is.
    """
    reports = reply.get(LIST_REPORTS) if isinstance(reply, dict) else None
    key = next((name for name in ("orderId", "origClientOrderId") if name in query), None)
    if not isinstance(reports, list) or key is None:
        return reply
    named = (r for r in reports if isinstance(r, dict) and str(r.get(key)) == str(query[key]))
    return next(named, reply)


def first_query(rule: Reconcile, params: Params) -> Params:
    """The look-up that a person should try first, for a call of any kind."""
    kind = CancelInquiry if rule.kind == "cancel" else Inquiry
    return kind(rule, params, Departure(0)).next_query()

"""Cancel-and-replace, whose two legs succeed, fail or go missing separately."""

from __future__ import annotations

from types import NoneType
from typing import Any, Literal, get_args

from msgspec.structs import replace

from binancekit.core.cancels import CancelInquiry, named_member
from binancekit.core.effects import Call
from binancekit.core.failures import may_have_executed
from binancekit.core.inquiry import Inquiry, JsonObject, lookup_query
from binancekit.errors import (
    ApiError,
    DecodeError,
    RateLimited,
    ReplaceFailed,
    ReplaceRateLimited,
)
from binancekit.wire.decoding import to_model
from binancekit.wire.encoding import Params
from binancekit.wire.refusals import item_error
from binancekit.wire.replies import reply_type
from binancekit.wire.tolerant import fields_of
from binancekit_api.common import CODES
from binancekit_api.descriptors import Reconcile
from binancekit_api.traits import Traits

_CANCEL_FIELDS = {"origClientOrderId": "clientOrderId", "transactTime": "updateTime"}
_PLACE_FIELDS = {"transactTime": "time"}


def leg_rules(rule: Reconcile) -> tuple[Reconcile, Reconcile]:
    """The rules for looking up the new order and the cancel, in that order."""
    cancel = replace(rule, kind="cancel", client_id=rule.cancel_client_id, query=rule.cancel_query)
    return replace(rule, reply=_PLACE_FIELDS), replace(cancel, reply=_CANCEL_FIELDS)


def has_legs(failure: Exception) -> bool:
    """Whether the failure reports on each leg. Even a 429 can report a completed cancel."""
    data = failure.data if isinstance(failure, ApiError) else None
    return isinstance(data, dict) and "cancelResult" in data


def with_named_member(reply: object, rule: Reconcile, params: Params) -> object:
    """The reply, with the cancelled order in place of the list that it belonged to."""
    if not isinstance(reply, dict):
        return reply
    query = lookup_query(leg_rules(rule)[1], params)
    return reply | {"cancelResponse": named_member(reply.get("cancelResponse"), query)}


def leg_model(reply_model: Any, leg: str) -> Any:
    """The model of the order in the "cancel" or the "newOrder" leg of a reply."""
    kind = next(f.type for f in fields_of(reply_model) if f.encode_name == f"{leg}Response")
    return next((member for member in get_args(kind) if member is not NoneType), kind)


class Legs:
    """What the failure says about each leg, and the inquiries for what it does not say."""

    def __init__(
        self, call: Call, cancel: CancelInquiry, place: Inquiry, failure: Exception, traits: Traits
    ) -> None:
        self._model = reply_type(call.operation, call.params)
        self._failure = failure
        self._tolerance = call.tolerance
        self._stops_on_failure = call.params.get("cancelReplaceMode") == "STOP_ON_FAILURE"
        self._inquiries: dict[str, Inquiry] = {"cancel": cancel, "newOrder": place}
        self._reported: dict[str, Any] = {}
        if isinstance(failure, ApiError) and has_legs(failure):
            for leg in self._inquiries:
                self._read_reported_leg(leg, failure.data, traits)
        cancel.replacement = place
        cancel.inform_replacement()
        if (canceled := self._reported.get("cancel")) and _succeeded(canceled):
            place.rule_out(canceled.order_id)
        self.doubts = [i for leg, i in self._inquiries.items() if leg not in self._reported]

    @property
    def outcome(self) -> Literal["recovered", "failed", "unknown"]:
        legs = self._leg("cancel"), self._leg("newOrder")
        if ... in legs:
            return "unknown"
        return "recovered" if all(map(_succeeded, legs)) else "failed"

    @property
    def summary(self) -> str:
        return f" ({self._describe()})"

    def result(self) -> object:
        """Return the reply if both legs worked, and raise ReplaceFailed if not."""
        canceled, placed = self._leg("cancel"), self._leg("newOrder")
        if self.outcome == "recovered":
            results = {"cancelResult": "SUCCESS", "newOrderResult": "SUCCESS", "recovered": True}
            return to_model(
                results | {"cancelResponse": canceled, "newOrderResponse": placed}, self._model
            )
        failure = self._failure
        error: ReplaceFailed
        if isinstance(failure, RateLimited):
            error = ReplaceRateLimited(self._describe(), retry_after=failure.retry_after)
        else:
            error = ReplaceFailed(self._describe())
        partly = _succeeded(canceled) or _succeeded(placed)
        error.code = (CODES.replace_partly_failed if partly else CODES.replace_failed)[0]
        if isinstance(failure, ApiError) and has_legs(failure):
            error.code, error.status, error.data = failure.code, failure.status, failure.data
        error.canceled, error.placed = canceled, placed
        raise error

    def _read_reported_leg(self, leg: str, data: JsonObject, traits: Traits) -> None:
        inquiry = self._inquiries[leg]
        reply = named_member(data.get(f"{leg}Response"), lookup_query(inquiry.rule, inquiry.params))
        if data.get(f"{leg}Result") == "NOT_ATTEMPTED":
            self._reported[leg] = None
        elif error := item_error(reply):
            if not may_have_executed(error, overload_means_refused=traits.overload_means_refused):
                self._reported[leg] = error
        elif (order := self._decode(leg, reply)) is not ...:
            self._reported[leg] = order

    def _leg(self, leg: str) -> Any:
        """An order, an ApiError, None if not attempted, or ... while unknown."""
        if leg in self._reported:
            return self._reported[leg]
        inquiry = self._inquiries[leg]
        if isinstance(inquiry.answer, dict):
            return self._decode(
                leg, inquiry.as_reply(leg_model(self._model, leg), self._tolerance.strict)
            )
        if inquiry.answer is not None:
            return inquiry.answer
        if (
            leg == "newOrder"
            and self._stops_on_failure
            and isinstance(self._leg("cancel"), ApiError)
        ):
            return None
        return ...

    def _decode(self, leg: str, reply: object) -> object:
        try:
            return to_model(reply, leg_model(self._model, leg), tolerance=self._tolerance)
        except DecodeError:
            return ...

    def _describe(self) -> str:
        def state(leg: object) -> str:
            if isinstance(leg, ApiError):
                return f"failed: {leg}"
            return "unknown" if leg is ... else "not attempted" if leg is None else "done"

        return f"cancel {state(self._leg('cancel'))}; new order {state(self._leg('newOrder'))}"


def _succeeded(leg: object) -> bool:
    return leg is not None and leg is not ... and not isinstance(leg, ApiError)

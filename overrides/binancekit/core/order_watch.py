"""Lets an account's stream learn which orders this client placed, so it can expect their events."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Protocol

from binancekit.core.effects import Call, Flow
from binancekit.core.inquiry import orders_in

if TYPE_CHECKING:
    from binancekit.core.reconciler import Outcome


class OrderWatcher(Protocol):
    """Its methods run on whichever thread places the order."""

    def on_sending(self, client_id: str | None) -> object:
        """Return a token for `on_outcome`. The id is None for an order list."""

    def on_outcome(self, token: object, *, accepted: bool) -> None: ...


def watched(call: Call, flow: Flow[Outcome], watchers: Sequence[OrderWatcher]) -> Flow[Outcome]:
    """Run an order's flow. Watchers hear of it first, since its event may beat its reply."""
    rule = call.operation.reconcile
    if (
        rule is None
        or rule.kind not in ("place", "replace")
        or rule.finds.kind == "algo"  # not every product is known to send an event for one
        or str(call.params.get("isIsolated")).upper() == "TRUE"  # it is a separate account
    ):
        return (yield from flow)
    is_list = rule.finds.kind == "list"
    ids = [None if is_list else str(o[rule.client_id or ""]) for o in orders_in(rule, call.params)]
    tokens = [[watcher.on_sending(client_id) for client_id in ids] for watcher in watchers]
    accepted = [False] * len(ids)
    try:
        outcome = yield from flow
        results = outcome[1] if rule.items else [outcome[1]]
        accepted = [not isinstance(result, Exception) for result in results]
        return outcome
    finally:
        for watcher, own in zip(watchers, tokens, strict=True):
            for token, is_accepted in zip(own, accepted, strict=False):
                watcher.on_outcome(token, accepted=is_accepted)

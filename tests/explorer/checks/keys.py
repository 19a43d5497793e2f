"""A key acts at most once, a caller is told the truth, and no doubt is lost or lasts for ever."""

from collections import defaultdict
from itertools import pairwise

from binancekit import OutcomeUnknown
from tests.explorer.exchange.desk import new_client_id
from tests.explorer.exchange.records import DAY
from tests.explorer.machine.kernel import to_ms
from tests.explorer.steps import OWN_ID
from tests.explorer.troubles import STALE

_KEYS_LAST = 30 * DAY
_WINDOW_MS = 5000 + 7000  # `recvWindow`, and what the client may allow for its clock


class KeyChecks:
    def __init__(self, world):
        self._world = world
        self._released = set()  # requests that the bot gave up on
        self._has_recovered = False

    def on_call_ended(self, call):
        if isinstance(call.error, OutcomeUnknown):
            self.on_unknown(call.error, call.began_at)
        elif call.action == "place" and call.error is None:
            mine = [each for each in self._world.network.writes if self._is_same(each.call, call)]
            if order := self._check_order(str(call), mine, call.result):
                self._world.seen[order.name] = order, call.result

    def on_listed(self, unknowns):
        for unknown in unknowns:
            for request in self._requests_of(unknown):
                request.call.was_listed = True
        return unknowns

    def on_settled(self, unknown, result):
        requests = self._requests_of(unknown)
        self._world.log(f"{unknown.operation} {unknown.client_order_id} settles as {result!r}")
        if requests and requests[0].call.action == "place":
            what = f"settling {requests[0].call}"
            if not isinstance(result, Exception):
                self._check_order(what, requests, result)
            elif any(each.acted_on for each in requests):
                self._world.fail("an error means that nothing happened", f"{what} gave {result!r}")

    def on_unknown(self, unknown, since):
        """`not_found` is never said of an order that a list would show."""
        world = self._world
        for request in self._requests_of(unknown) if unknown.not_found else ():
            if request.route.role != "place" or not request.acted_on:
                continue
            [order] = request.acted_on
            hidden = world.troubles.during(since, world.kernel.now, STALE)
            gone = (order.market, order.symbol) in world.ledger.delisted
            if not (hidden or gone or order.is_forgotten(world.kernel.exchange_ms)):
                how = f"{request.call} is not_found, though {order} is {order.now.status}"
                world.fail("not_found is not said of an order that is listed", how)

    def on_releasing(self, unknown):
        self._released.update(self._requests_of(unknown))

    def on_last_recovery(self, left):
        """All is calm, so what the exchange can tell has been told."""
        world = self._world
        self._has_recovered = True
        for unknown, error in left:
            for request in self._requests_of(unknown)[-1:]:
                if self._can_be_settled(request):
                    promise = f"a doubt about a call to {request.call.action} is settled"
                    world.fail(promise, f"{request.call} still gives {error!r}")

    def at_end(self):
        world, by_key = self._world, defaultdict(list)
        for request in world.network.writes:
            call = request.call
            if call and call.action == "cancel all" and request.route.role == "cancel":
                self._check_sweep(request)
            if call is None or request.route.role != "place" or not request.acted_on:
                continue
            [order] = request.acted_on
            if call.key and request not in self._released:
                by_key[call.key].append(order)
            if isinstance(call.error, Exception) and not isinstance(call.error, OutcomeUnknown):
                how = f"{call} raised {call.error!r}, and made {order}"
                world.fail("an error means that nothing happened", how)
            elif self._is_unheard_of(request):
                how = f"{call} made {order}, and neither its caller nor unsettled() told of it"
                world.fail("the caller learns of every order", how)
        for key, orders in by_key.items():
            for first, second in pairwise(orders):
                if second.created - first.created < _KEYS_LAST:
                    world.fail("a key acts at most once", f"key {key} made {first} and {second}")
        for call in world.calls:
            made = [r for r in world.network.writes if r.call is call and r.acted_on]
            if call.action == "place" and len(made) > 1:
                world.fail("no order is sent twice", f"{call} made {len(made)} orders")

    def _check_sweep(self, request):
        sendings = (each for each in self._world.network.writes if each.call is request.call)
        sent_at = max(each.sent_at for each in sendings if each.route.role == "cancel all")
        for order in request.acted_on or ():
            if order.created > to_ms(sent_at) + _WINDOW_MS:
                self._world.fail("a cancel-all spares newer orders", f"{request.call} hit {order}")

    def _is_unheard_of(self, request):
        call = request.call
        if call.result is not None or call.key or call.was_listed:
            return False
        if call.ended_at is not None and not isinstance(call.error, OutcomeUnknown):
            return getattr(call.error, "client_order_id", None) is None  # it was cancelled
        if not (call.life.role.journal and self._has_recovered):
            return False
        # A process that is killed after recording the outcome leaves no doubt.
        return call.ended_at is not None or not call.was_answered

    def _can_be_settled(self, request):
        world, action = self._world, request.call.action
        market, symbol = request.route.market, request.params.get("symbol")
        if not world.is_listed(symbol):
            return False
        if action == "setting":  # a later setting settles an earlier one
            return any(
                each.call
                and each.call.result is not None
                and each.call.life.role.journal
                and (each.path, each.params.get("symbol")) == (request.path, symbol)
                and each.sent_at > request.sent_at + _WINDOW_MS / 1000
                for each in world.network.writes
            )
        if action == "cancel all":
            return market is not None
        order = (request.acted_on or [world.order(request.call.name)])[0]
        if order is None or order.is_forgotten(world.kernel.exchange_ms):
            return False
        if action == "place" and order.now.client_id != order.states[0].client_id:
            return False  # "An order that another program has cancelled can only look like yours"
        if action == "amend" and order.is_open:  # it settles once the order "shows the new values"
            later = world.network.writes[world.network.writes.index(request) + 1 :]
            if any(each.route.role == "amend" and each.acted_on == [order] for each in later):
                return False
        was_amended = len({(each.quantity, each.price) for each in order.states}) > 1
        if action == "place" and was_amended and order.now.client_id.startswith(OWN_ID):
            return False  # with the caller's id, it "is taken only if it matches the request"
        return bool(request.acted_on) or (action != "place" and not order.is_open)

    def _check_order(self, what, requests, result):
        """A call returns the order that it made, or one that it cannot tell from that."""
        world = self._world
        names = ("algo_id", "strategy_id", "order_id")
        is_stop = any(getattr(result, name, None) for name in names[:2])
        number = next(filter(None, (getattr(result, name, None) for name in names)))
        for request in requests:
            for order in request.acted_on or ():
                if order.id == number:
                    return order
        for request in requests:
            for order in world.ledger.all_orders():
                same = (order.id, order.is_stop) == (number, is_stop)
                same &= order.states[0].client_id == new_client_id(request.params)
                if same and abs(order.created - to_ms(request.sent_at)) < _WINDOW_MS:
                    return None
        world.fail("a call returns its own order", f"{what} gave #{number}, which it did not make")
        return None

    def _is_same(self, call, other):
        return call is other or bool(call and call.key and call.key == other.key)

    def _requests_of(self, unknown):
        """The sendings of the call that an `OutcomeUnknown` stands for."""
        writes = [each for each in self._world.network.writes if each.call]
        calls = [
            each.call
            for each in writes
            if int(each.params["timestamp"]) == unknown.sent_at
            and all(each.params.get(k, v) == v for k, v in unknown.params.items() if type(v) is str)
            and each.call.key == unknown.idempotency_key
        ]
        return [each for each in writes if each.call in calls]

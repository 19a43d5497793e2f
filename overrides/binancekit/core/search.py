"""The look-ups that follow a lost reply: what is asked, how often, and for how long."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress

from binancekit.core.cancels import LIST_REPORTS, CancelInquiry
from binancekit.core.departure import Departure
from binancekit.core.effects import Call, Flow, Response, Sleep, TransportFailure
from binancekit.core.failures import as_rate_limit
from binancekit.core.inquiry import Inquiry, integer
from binancekit.core.listing import Listing
from binancekit.core.memory import Memory
from binancekit.core.placements import PlaceInquiry
from binancekit.core.receipts import Receipts
from binancekit.core.sender import Sender
from binancekit.core.sweep import SweepInquiry
from binancekit.core.transfers import TransferInquiry
from binancekit.errors import ApiError, BinanceError
from binancekit.support.registry import market_operation
from binancekit.wire.decoding import parse_json
from binancekit.wire.encoding import Params
from binancekit.wire.refusals import item_error
from binancekit.wire.replies import is_empty_list
from binancekit_api.common import CODES
from binancekit_api.descriptors import Operation

NO_RESPONSE = Response(0, {}, b"")
DEFAULT_RECONCILE_TIMEOUT = 30.0
_SHORTEST_LOOKUP = 1.0
_OPTIONAL_READ_TIMEOUT = 2.0
_LONGEST_TRANSFER_PAUSE = 16.0
_CLOCK_MARGIN_MS = 1000


class Search:
    """One search for what a call did. `response` is the last reply that it got.

    `connection_lost` says that the call's connection was reset or closed. The request is then
    not waiting anywhere on our side, so the search may end once the order is overdue.
    """

    def __init__(
        self,
        sender: Sender,
        operations: Mapping[str, Operation],
        call: Call,
        connection_lost: bool = False,
    ) -> None:
        self._sender = sender
        self._operations = operations
        self._call = call
        timeout = sender.settings.reconcile_timeout
        self._ends_when_overdue = connection_lost and timeout is None
        seconds = DEFAULT_RECONCILE_TIMEOUT if timeout is None else timeout
        self._deadline = min(sender.clock.monotonic() + seconds, call.search_until)
        self._listings: dict[int, Listing] = {}  # by the identity of their inquiries
        self.response = NO_RESPONSE

    @property
    def _time_left(self) -> float:
        return self._deadline - self._sender.clock.monotonic()

    @property
    def _latest_now(self) -> int:
        clock = self._sender.server_clock
        return clock.now() + clock.uncertainty

    @property
    def _timeout(self) -> float:
        return min(self._call.timeout, max(self._time_left, _SHORTEST_LOOKUP))

    def run(self, inquiries: Sequence[Inquiry]) -> Flow[None]:
        """Look each one up, with back-off, until all are answered or time is up."""
        attempt = 0
        while pending := [inquiry for inquiry in inquiries if inquiry.answer is None]:
            if attempt:
                if self._call.hurried or self._time_left <= 0 or self._all_overdue(pending):
                    break
                yield Sleep(min(self._pause(attempt, pending), self._time_left))
            attempt += 1
            for inquiry in pending:
                if self._time_left < -_SHORTEST_LOOKUP:
                    break
                if isinstance(inquiry, TransferInquiry):
                    yield from self._look_through_lists(inquiry)
                else:
                    yield from self._look_up(inquiry)
                if inquiry.answer is None and inquiry.goes_by_time:
                    yield from self._check_sent_time(inquiry)
                if inquiry.answer is None and inquiry.may_be_absent:
                    yield from self._read_lists(inquiry)
                if isinstance(inquiry, PlaceInquiry):
                    yield from self._ask_origins(inquiry)
                if isinstance(inquiry, CancelInquiry):
                    yield from self._cancel_again(inquiry)
            _tell_replacements_apart(inquiries)

    def sweep(self, inquiry: SweepInquiry, memory: Memory, receipts: Receipts) -> Flow[bool]:
        """Cancel what the call may have left, and return whether nothing is left."""
        sender = self._sender
        while True:
            inquiry.lookups += 1
            asked_at = sender.server_clock.now()
            rows = yield from self._read(inquiry.list, inquiry.query)
            if inquiry.departure.can_be_checked and rows:
                yield from self._check_departure(inquiry.departure)
            cancels = inquiry.cancels_for(rows)
            for params in cancels:
                query = self._with_recv_window(params)
                call = Call(inquiry.cancel, query, self._timeout, deadline=self._deadline)
                try:
                    response = yield from sender.send(call)
                    inquiry.note_cancelled(params, parse_json(response.body))
                except (TransportFailure, BinanceError):  # the next list shows what came of it
                    if self._time_left < -_SHORTEST_LOOKUP:
                        return False
                else:
                    memory.note_reply(response.body, call.timestamp)
                    receipts.replied(call, response.body)
            inquiry.cancels_for(rows)
            wait = (inquiry.certain_at - asked_at) / 1000
            if inquiry.is_clear and wait <= 0:
                return True
            if self._call.hurried or self._time_left <= 0:
                return inquiry.is_clear and not self._call.hurried
            pause = self._sender.retry_delay(inquiry.lookups)
            yield Sleep(min(max(wait, pause) if inquiry.is_clear else pause, self._time_left))

    def add_fills(self, inquiry: Inquiry, trades: str) -> Flow[None]:
        """Try only once, since the order's outcome is known and its caller is waiting."""
        if query := inquiry.fills_query():
            with suppress(TransportFailure, BinanceError):
                call = self._optional_read(self._operations[trades], self._with_recv_window(query))
                inquiry.consider_trades(parse_json((yield from self._sender.send(call)).body))

    def add_reports(self, inquiry: Inquiry, lookup: str) -> Flow[None]:
        """Give a recovered list the state of all its orders, or of none. Each is asked for once."""
        found, params = inquiry.answer, inquiry.params
        if not (isinstance(found, dict) and isinstance(members := found.get("orders"), list)):
            return
        market = {name: params[name] for name in ("symbol", "isIsolated") if name in params}
        reports = []
        with suppress(TransportFailure, BinanceError):
            for member in members:
                order_id = integer(member.get("orderId")) if isinstance(member, dict) else None
                if order_id is None:
                    return
                query = self._with_recv_window(market | {"orderId": order_id})
                call = self._optional_read(self._operations[lookup], query)
                order = parse_json((yield from self._sender.send(call)).body)
                if not isinstance(order, dict) or integer(order.get("orderId")) != order_id:
                    return
                reports.append(order | {"transactTime": order.get("time")})
            found[LIST_REPORTS] = reports

    def _all_overdue(self, pending: Sequence[Inquiry]) -> bool:
        orders = [inquiry for inquiry in pending if inquiry.overdue_at is not None]
        return self._ends_when_overdue and all(each.not_found for each in orders or pending)

    def _pause(self, attempt: int, pending: Sequence[Inquiry]) -> float:
        if pending[0].rule.kind == "transfer":
            # These histories are costly: ten calls may use up a minute's budget.
            return min(2.0 ** min(attempt - 1, 10), _LONGEST_TRANSFER_PAUSE)
        now = self._sender.server_clock.now()
        moments = (inquiry.overdue_at or 0 for inquiry in pending if self._ends_when_overdue)
        pause = self._sender.retry_delay(attempt)
        return min([pause, *((at - now + 1) / 1000 for at in moments if at > now)])

    def _look_up(self, inquiry: Inquiry) -> Flow[None]:
        """Ask for the order. Where ended orders are kept apart, ask for those second.

        In that order, one that ends between the two questions is still found.
        """
        query = self._with_recv_window(inquiry.next_query())
        refusals: list[tuple[ApiError, int | None]] = []
        for name in filter(None, (inquiry.rule.lookup, inquiry.rule.ended_lookup)):
            lookup = self._operations[name]
            call = Call(lookup, query, self._timeout, deadline=self._deadline, urgent=True)
            try:
                self.response = yield from self._sender.send(call)
                inquiry.read_by = self._latest_now
                inquiry.consider(parse_json(self.response.body), call.timestamp)
                return
            except ApiError as refusal:
                refusals.append((refusal, call.timestamp))
            except (TransportFailure, BinanceError):
                return
        # The order is absent only if every look-up says so, and only as of the first.
        if len({refusal.code for refusal, _ in refusals}) == 1:
            inquiry.consider_refusal(*refusals[0], query)

    def _read_lists(self, inquiry: Inquiry) -> Flow[None]:
        """Look for an order that has lost its client id, or that the look-up is slow to show."""
        if id(inquiry) not in self._listings:
            start, now = inquiry.departure.sent_at, self._sender.server_clock.now()
            times = start - _CLOCK_MARGIN_MS, inquiry.window_end, now + _CLOCK_MARGIN_MS
            lists = self._lists_for(inquiry)
            self._listings[id(inquiry)] = Listing(lists, inquiry.rule.finds, inquiry.params, times)
        listing = self._listings[id(inquiry)]
        while inquiry.answer is None and not listing.is_over:
            if self._time_left < -_SHORTEST_LOOKUP:
                return
            rows = yield from self._read(*listing.next_read())
            if not isinstance(rows, list) or not all(isinstance(row, dict) for row in rows):
                return
            listing.take(rows)
            inquiry.read_by = self._latest_now
            inquiry.consider_rows(rows)
        if isinstance(inquiry, PlaceInquiry):
            yield from self._ask_origins(inquiry)
        if inquiry.answer is None and listing.is_whole and (listing.reads or inquiry.overdue_at):
            inquiry.conclude_absent()

    def _lists_for(self, inquiry: Inquiry) -> list[Operation]:
        """A new order is in the lists of its time, and an old one among the open orders."""
        operations, rule = self._operations, inquiry.rule
        if isinstance(inquiry, PlaceInquiry):
            return [operations[name] for name in rule.finds.lists]
        for sweep in (each.sweep for each in operations.values() if each.sweep):
            cancel = operations[sweep.cancel].reconcile
            if cancel and cancel.lookup == rule.lookup:
                return [operations[sweep.list]]
        return []

    def _ask_origins(self, inquiry: PlaceInquiry) -> Flow[None]:
        for row, name, query in inquiry.open_questions():
            if self._time_left >= -_SHORTEST_LOOKUP:
                inquiry.consider_origin(row, (yield from self._read(self._operations[name], query)))

    def _read(self, operation: Operation, query: Params) -> Flow[object]:
        """The reply as plain JSON, or None after a failure."""
        params = self._with_recv_window(query)
        call = Call(operation, params, self._timeout, deadline=self._deadline, urgent=True)
        try:
            body = (yield from self._sender.send(call)).body
            return [] if is_empty_list(operation, body) else parse_json(body)
        except ApiError as refusal:
            return [] if refusal.code in CODES.no_such_order else None
        except (TransportFailure, BinanceError):
            return None

    def _check_sent_time(self, inquiry: Inquiry) -> Flow[None]:
        yield from self._check_departure(inquiry.departure)
        inquiry.reconsider()

    def _check_departure(self, departure: Departure) -> Flow[None]:
        """Check the call's time, since a clock that was ahead makes our order look too old."""
        clock = self._sender.clock
        if departure.can_be_checked and self._time_left >= -_SHORTEST_LOOKUP:
            operation = market_operation(self._sender.settings.product.name, "server_time")
            call = self._optional_read(operation, {})
            call.timeout = min(call.timeout, self._timeout)
            with suppress(TransportFailure, BinanceError):
                asked = clock.monotonic()
                reply = parse_json((yield from self._sender.timekeeper.send(call)).body)
                if isinstance(reply, dict) and (time := integer(reply.get("serverTime"))):
                    departure.check(time, call.sent_monotonic or asked, clock.monotonic())

    def _look_through_lists(self, inquiry: TransferInquiry) -> Flow[None]:
        for name, query in inquiry.next_lookups():
            lookup, params = self._operations[name], self._with_recv_window(query)
            call = Call(lookup, params, self._timeout, deadline=self._deadline, urgent=True)
            with suppress(TransportFailure, BinanceError):
                self.response = yield from self._sender.send(call)
                inquiry.read_by = self._latest_now
                inquiry.consider(parse_json(self.response.body))
            if inquiry.answer is not None:
                return

    def _cancel_again(self, inquiry: CancelInquiry) -> Flow[None]:
        params = inquiry.next_cancel()
        if params is None:
            return
        # It goes over REST, where the look-up has just been answered.
        sender, operation = self._sender, self._operations[self._call.operation.name]
        call = Call(operation, params, self._timeout, deadline=self._deadline)
        try:
            response = yield from sender.send(call)
            reply = parse_json(response.body)
        except ApiError as refusal:
            inquiry.consider_cancel_refused(refusal)
            return
        except (TransportFailure, BinanceError):
            return
        if inquiry.rule.items and isinstance(reply, list) and len(reply) == 1:
            [reply] = reply
        if (error := item_error(reply)) is None:
            self.response = response
            inquiry.memory.note_reply(response.body, call.timestamp)
            inquiry.consider_cancelled(reply)
        elif limit := as_rate_limit(error, response, sender.server_clock.now()):
            yield from sender.with_store(sender.limiter.hold, limit, operation)
        else:
            inquiry.consider_cancel_refused(error)

    def _optional_read(self, operation: Operation, query: Params) -> Call:
        """A read that only adds detail, and so never waits for budget."""
        timeout = min(self._call.timeout, _OPTIONAL_READ_TIMEOUT)
        return Call(operation, query, timeout, deadline=self._sender.clock.monotonic(), urgent=True)

    def _with_recv_window(self, query: Params) -> Params:
        window = self._sender.settings.recv_window
        return query | {"recvWindow": window} if window else query


def _tell_replacements_apart(inquiries: Sequence[Inquiry]) -> None:
    for inquiry in inquiries:
        if isinstance(inquiry, CancelInquiry):
            inquiry.inform_replacement()

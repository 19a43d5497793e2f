"""The arithmetic of fixed rate-limit windows. A store holds the records and does the I/O."""

from __future__ import annotations

from collections.abc import Callable, Mapping

import msgspec
from attrs import frozen

from binancekit.limits.holds import EVERYTHING, LONGEST_BAN, Hold, Moment

USED, RESERVED, SETTLED = range(3)
HEADROOM = 0.1  # of each shared IP bucket, which only orders and cancels may use
_BUSY_SHARE = 0.25
_MOST_DRIFT_MS = 100
_KEEP_MS = 120_000  # other clients whose clocks lag ours still need their old windows


class Record(msgspec.Struct):
    """The state of one IP address, or of one account. Shared stores keep it as JSON."""

    # counter -> the window's start, in the exchange's milliseconds -> [USED, RESERVED, SETTLED]
    counters: dict[str, dict[int, list[int]]] = {}
    # rateLimitType -> window seconds -> limit, from the last exchangeInfo
    limits: dict[str, dict[int, int]] = {}
    holds: list[Hold] = []
    # The end of the hold on everything, in Unix seconds. Earlier versions know only this.
    held_until: float = 0.0

    def hold(self, scope: str, seconds: float, now: Moment) -> None:
        """Add a hold. It never shortens one that is running."""
        if seconds <= self.held_for((scope,), now):
            return
        ends = {name: reading + seconds for name, reading in now.steady.items()}
        self.holds = [hold for hold in self.holds if hold.scope != scope]
        self.holds.append(Hold(scope, seconds, now.wall + seconds, ends))
        if scope == EVERYTHING:
            self.held_until = now.wall + seconds

    def held_for(self, scopes: tuple[str, ...], now: Moment) -> float:
        """Seconds until no hold of these scopes is left. A hold that has ended is dropped."""
        until = self.held_until
        if until and not any(hold.until == until for hold in self.holds):  # an earlier version's
            self.holds.append(Hold(EVERYTHING, min(until - now.wall, LONGEST_BAN), until))
        running = [(hold, left) for hold in self.holds if (left := hold.remaining(now)) > 0]
        self.holds = [hold for hold, _ in running]
        self.held_until = max((h.until for h in self.holds if h.scope == EVERYTHING), default=0.0)
        return max((left for hold, left in running if hold.scope in scopes), default=0.0)

    def absorb(self, other: Record) -> None:
        """Merge in a record that was updated separately, keeping the more cautious values."""
        self.held_until = max(self.held_until, other.held_until)
        for theirs in other.holds:
            same = (h for h in self.holds if (h.scope, h.until) == (theirs.scope, theirs.until))
            if (hold := next(same, None)) is None:
                self.holds.append(msgspec.structs.replace(theirs, ends=theirs.ends.copy()))
            else:
                hold.ends = theirs.ends | hold.ends
        self.limits = other.limits | self.limits
        for name, windows in other.counters.items():
            ours = self.counters.setdefault(name, {})
            for start, tally in windows.items():
                ours[start] = max(ours.get(start, tally), tally).copy()


@frozen
class Charge:
    """What one call takes from one counter."""

    counter: str
    account: bool
    span: int  # milliseconds
    limit: int
    amount: int
    for_reads: int  # the part of the limit that is not headroom
    header: str | None
    free_on_success: bool
    counts_orders: bool
    waived: bool = False  # counted, but the call is sent even over the limit


class Wait(msgspec.Struct):
    seconds: float
    reason: str
    ban: bool = False


class Ticket(msgspec.Struct, gc=False):
    """A reservation: for each charge, its windows and their SETTLED count at the time."""

    entries: list[tuple[Charge, int, int]]
    busy: bool


def reserve(
    ip: Record,
    account: Record,
    charges: tuple[Charge, ...],
    urgent: bool,
    now: int,
    lead: int,
    moment: Callable[[], Moment],
    share: float = 1.0,
    endpoint: str = EVERYTHING,
    kept: float = 0.0,
) -> Ticket | Wait:
    """Take every charge or none. The call reaches the exchange within `lead` ms of `now`."""
    held = ip.held_until or account.held_until or ip.holds or account.holds
    if held and (ban := _wait_for_holds(ip, account, charges, endpoint, moment())):
        return ban
    wait, busy, entries = None, False, []
    for charge in charges:
        span, amount = charge.span, charge.amount
        counters = account.counters if charge.account else ip.counters
        windows = counters.get(charge.counter) or counters.setdefault(charge.counter, {})
        allowed: float = charge.limit if urgent else charge.for_reads
        if share != 1.0 and span <= 300_000:  # halving a day's orders would stop trading
            allowed *= share
        if kept and charge.counts_orders:
            allowed *= 1 - kept
        into = now % span
        mid_window = _MOST_DRIFT_MS <= into < span - lead
        for start in (now - into,) if mid_window else _arrival_windows(span, now, lead):
            tally = windows.get(start) or _open_window(windows, start, span)
            used, reserved, settled = tally
            total = used + amount
            # An empty window takes any one call, or a costly call could never run.
            if total > allowed and used and amount and not charge.waived:
                seconds = (start + span + _drift(span) - now + 1) / 1000
                if wait is None or seconds > wait.seconds:
                    reason = f"{charge.counter} is at {used} of {charge.limit}"
                    if kept and charge.counts_orders:
                        reason += f", of which {kept:.0%} is kept for reducing orders"
                    wait = Wait(seconds, reason)
            busy = busy or total > charge.limit * _BUSY_SHARE
            tally[USED], tally[RESERVED] = total, reserved + amount
            entries.append((charge, start, settled))
    if wait is None:
        return Ticket(entries, busy)
    for charge, start, _ in entries:  # undo the charges; this is rare, so it may be slower
        tally = (account if charge.account else ip).counters[charge.counter][start]
        tally[USED] -= charge.amount
        tally[RESERVED] -= charge.amount
    return wait


def settle(
    ip: Record,
    account: Record,
    ticket: Ticket,
    headers: Mapping[str, str],
    succeeded: bool,
    now: int,
    uncertainty: int,
) -> None:
    """Give back what turned out free, and adopt the count in the reply's headers."""
    previous = None
    for charge, start, settled_before in ticket.entries:
        straddles = charge is previous
        previous = charge
        windows = (account if charge.account else ip).counters.get(charge.counter)
        tally = windows and windows.get(start)
        if not windows or not tally:
            continue
        amount = charge.amount
        tally[SETTLED] += amount
        free = succeeded and charge.free_on_success
        if free:
            tally[USED] = tally[USED] - amount if tally[USED] > amount else 0
        end = start + charge.span
        if now + uncertainty >= end:
            if not free and not any(c is charge and s == end for c, s, _ in ticket.entries):
                # A slow call may have been counted in the window after the one it reserved.
                later = windows.get(end) or _open_window(windows, end, charge.span)
                later[USED] += amount
            continue
        reported = headers.get(charge.header, "") if charge.header else ""
        if straddles or not reported.isdecimal():  # the count may be the last window's
            continue
        count = int(reported)
        if count > tally[USED]:
            tally[USED] = count
        elif charge.counts_orders and count < tally[USED]:
            # Fills lower the order count. Calls that overlapped this one may not be in it yet.
            overlap = tally[RESERVED] - settled_before - amount
            tally[USED] = min(tally[USED], count + max(overlap, 0))


def places_orders(charges: tuple[Charge, ...]) -> bool:
    """Whether the call is of no use once the exchange refuses new orders."""
    return any(charge.counts_orders and charge.amount and not charge.waived for charge in charges)


def _wait_for_holds(
    ip: Record, account: Record, charges: tuple[Charge, ...], endpoint: str, now: Moment
) -> Wait | None:
    own = (endpoint,) if endpoint else ()
    backing_off = max(ip.held_for((EVERYTHING, *own), now), account.held_for(own, now))
    no_orders = account.held_for((EVERYTHING,), now) if places_orders(charges) else 0.0
    if no_orders > backing_off:
        return Wait(no_orders, "the exchange refuses new orders", ban=True)
    if backing_off:
        return Wait(backing_off, "the exchange asked us to back off", ban=True)
    return None


def _drift(span: int) -> int:
    """How far our idea of the exchange's clock may have run ahead."""
    return _MOST_DRIFT_MS if span >= 5000 else span // 50


def _arrival_windows(span: int, now: int, lead: int) -> tuple[int, ...]:
    """The windows in which the exchange might count a call sent now."""
    into = now % span
    start = now - into
    if into < _drift(span):
        return start - span, start
    if span - into <= lead and span - into <= span // 20:
        return start, start + span
    return (start,)


def _open_window(windows: dict[int, list[int]], start: int, span: int) -> list[int]:
    oldest = start - max(span, min(_KEEP_MS, 15 * span))
    # The last two stay, since they are the live ones if our wall clock is far ahead.
    for old in sorted(old for old in windows if old < oldest)[:-2]:
        del windows[old]
    tally = windows[start] = [0, 0, 0]
    return tally

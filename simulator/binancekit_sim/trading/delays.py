"""An account's news that comes late: reads that show its past, and events that are held back."""

from collections import deque
from collections.abc import Callable, Iterable
from functools import cache
from typing import Generic, TypeVar

from ..clock import SECOND, Clock
from ..values import ARITHMETIC, Json, parse_amount

T = TypeVar("T")

# The operations that each kind of lag holds back, in whichever product has them.
READS = {
    "orders": "getOrder getOpenOrder openOrders allOrders forceOrders getOrderList "
    "openOrderLists allOrderLists getAlgoOrder openAlgoOrders allAlgoOrders finishedOrders",
    "trades": "myTrades myAllocations",
    "income": "income bills myExercises",
    "balances": "account accountV2 balance balanceV2 isolatedAccounts",
    "positions": "positionRisk positionRiskV2 positions",
}


class Replica(Generic[T]):
    """Keeps the recent states of an account, as a database's lagging copy does.

    `snapshot` notes what can still change, and returns what builds the whole from those notes.
    """

    def __init__(self, clock: Clock, snapshot: Callable[[], Callable[[], T]]) -> None:
        self._clock = clock
        self._snapshot = snapshot
        self.lags: dict[str, int] = {}
        self._states = deque([(0, cache(snapshot()))])
        self._changed_at = 0
        self._is_due = False

    def set_lag(self, kinds: Iterable[str], milliseconds: int) -> None:
        changed = {operation: milliseconds for kind in kinds for operation in READS[kind].split()}
        self.lags = {operation: lag for operation, lag in (self.lags | changed).items() if lag}

    def note_change(self) -> None:
        self._changed_at = self._clock.now()
        if not self._is_due:
            # Alarms ring between requests, when no change is half made.
            self._is_due = True
            self._clock.call_at(self._changed_at, self._keep)

    def view(self, operation: str) -> T | None:
        """The account as this operation sees it, or None if it sees the present."""
        cutoff = self._clock.now() - self.lags.get(operation, 0)
        if operation not in self.lags or self._changed_at <= cutoff:
            return None
        old_enough = (build for time, build in reversed(self._states) if time <= cutoff)
        return next(old_enough, self._states[0][1])()

    def _keep(self) -> None:
        self._is_due = False
        self._states.append((self._changed_at, cache(self._snapshot())))
        oldest = self._clock.now() - max(self.lags.values(), default=0)
        while len(self._states) > 1 and self._states[1][0] <= oldest:
            self._states.popleft()


def in_milliseconds(name: str, seconds: float) -> int:
    amount = parse_amount(name, seconds)
    return max(1, round(ARITHMETIC.multiply(amount, SECOND))) if amount else 0


class Outbox:
    """Hands events to the listeners in order, at once or after a delay."""

    def __init__(self, clock: Clock, listeners: list[Callable[[Json], None]]) -> None:
        self._clock = clock
        self._listeners = listeners
        self._delay = 0
        # The least delay, which no control ends. With 0, events wait for the clock's next alarm.
        self.usual_delay: int | None = None
        self._held: deque[tuple[int, Json]] = deque()

    def set_delay(self, milliseconds: int) -> None:
        self._delay = milliseconds
        while self._held and not milliseconds:
            self._deliver(self._held.popleft()[1])

    def send(self, event: Json) -> None:
        if self._delay or self.usual_delay is not None:
            due = self._clock.now() + max(self._delay, self.usual_delay or 0)
            self._held.append((due, event))
            self._clock.call_at(due, self._release)
        else:
            self._deliver(event)

    def _release(self) -> None:
        while self._held and self._held[0][0] <= self._clock.now():
            self._deliver(self._held.popleft()[1])

    def _deliver(self, event: Json) -> None:
        for listener in self._listeners:
            listener(event)

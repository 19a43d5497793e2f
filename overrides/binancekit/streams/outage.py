"""Reports an outage while it lasts, and once more when it ends."""

from __future__ import annotations

import asyncio
from collections.abc import Callable, Iterable

from binancekit.clock import Clock
from binancekit.live.pauses import Moment
from binancekit.streams.events import Gap, GapReason, gap_between

_REMINDER_SECONDS = 30.0
_SMALLEST_STEP_SECONDS = 0.05


class Outage:
    """Gives one Gap for a short outage. From `notice` seconds on, ongoing Gaps come before it."""

    def __init__(
        self,
        clock: Clock,
        topics: Callable[[], Iterable[str]],
        on_gap: Callable[[Gap], None],
        notice: float,
    ) -> None:
        self._topics = topics
        self._on_gap = on_gap
        self._notice = notice
        self._timer: asyncio.Handle | None = None
        self._start: float | None = None
        self._reason: GapReason = "disconnected"
        self._cause = ""
        self._clock = clock
        self._begun = Moment.now(self._clock)
        self.last_failure = ""

    @property
    def is_open(self) -> bool:
        return self._start is not None

    def begin(self, start: float, cause: str, reason: GapReason = "disconnected") -> None:
        """Open an outage at `start`, in epoch seconds, unless one is open."""
        if self._start is not None:
            return
        self._start, self._cause, self._reason, self.last_failure = start, cause, reason, ""
        self._begun = Moment.now(self._clock)
        if self._notice:
            self._timer = self._clock.call_later(self._notice, self._remind)
        else:
            self._remind()

    def end(self) -> None:
        """Report the open outage, if any. Call it before passing on any later event."""
        self._report(self._cause, ongoing=False)
        self.cancel()

    def report_so_far(self) -> None:
        """Give an ongoing Gap for the open outage, if any."""
        self._report(self.last_failure or self._cause, ongoing=True)

    def cancel(self) -> None:
        self._start = None
        if self._timer is not None:
            self._timer.cancel()

    def _remind(self) -> None:
        self._timer = self._clock.call_later(_REMINDER_SECONDS, self._remind)
        self.report_so_far()

    def _report(self, detail: str, *, ongoing: bool) -> None:
        if self._start is not None:
            now = Moment.now(self._clock)
            span = self._start, now.wall
            # If the clock was set back meanwhile, cover the outage by both of its settings.
            set_back = self._begun.wall + now.since(self._begun) - now.wall
            if set_back > _SMALLEST_STEP_SECONDS:
                span = self._start - set_back, now.wall + set_back
            topics = tuple(self._topics())
            self._on_gap(gap_between(topics, *span, self._reason, detail, ongoing=ongoing))

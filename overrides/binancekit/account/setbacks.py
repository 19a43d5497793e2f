"""The reads that have failed: when each is tried again, and when waiting for one ends. No I/O."""

from __future__ import annotations

from math import inf
from typing import Literal, TypeAlias

from attrs import define, frozen

from binancekit.account.options import Timing
from binancekit.account.rows import RowReader
from binancekit.support.backoff import backoff

Subject: TypeAlias = tuple[RowReader, str | None]
"""What a round reads: a feed, for one symbol or for the whole account."""

# One failure, or two, may be chance.
LEAST_TRIES = 3


@frozen
class Failure:
    cause: str
    kind: Literal["passing", "rate limit", "refusal", "key", "unlisted symbol"] = "passing"
    wait: float = 0.0  # before the next try


@define
class Setback:
    failure: Failure
    since: float
    due: float = inf
    tries: int = 0
    is_set_aside: bool = False  # rounds still try it, but are complete without it
    reported_at: float = -inf


class Setbacks:
    def __init__(self, timing: Timing) -> None:
        self.by_subject: dict[Subject, Setback] = {}
        self.answered_at = -inf  # when any read last worked
        self.last_cause = ""
        self._timing = timing
        self._key_refusals: list[float] = []  # since a read last worked

    def answered(self, subject: Subject | None, now: float) -> None:
        self.answered_at = now
        self._key_refusals.clear()
        if subject is not None:
            self.by_subject.pop(subject, None)
        if not self.by_subject:
            self.last_cause = ""

    def failed(self, failure: Failure, now: float) -> None:
        self.last_cause = failure.cause
        if failure.kind == "key":
            self._key_refusals.append(now)

    def put_off(self, subject: Subject, failure: Failure, now: float) -> Setback:
        timing, symbol = self._timing, subject[1]
        setback = self.by_subject.setdefault(subject, Setback(failure, now))
        pause = backoff(timing.lag, timing.horizon / 4, setback.tries)
        setback.failure, setback.due = failure, now + max(pause, failure.wait)
        if failure.kind == "rate limit":
            setback.since = now
            return setback
        setback.tries += 1
        if symbol is None:  # so the trouble is not any one symbol's
            for (_, other), each in self.by_subject.items():
                each.since = each.since if other is None else now
        elif failure.kind == "unlisted symbol" or self.is_hopeless(setback.since, setback.tries):
            setback.is_set_aside = True
        return setback

    def is_hopeless(self, since: float, tries: int) -> bool:
        """Whether one read has kept failing, though the exchange answers others."""
        return tries >= LEAST_TRIES and self.answered_at >= since + self._timing.horizon

    @property
    def key_is_refused(self) -> bool:
        setbacks = self.by_subject.values()
        return any(each.failure.kind == "key" and not each.is_set_aside for each in setbacks)

    @property
    def key_is_dead(self) -> bool:
        """Whether every read has been refused for so long that the key must be bad."""
        times = self._key_refusals
        return len(times) >= LEAST_TRIES and times[-1] - times[0] >= self._timing.horizon

"""Decides when a followed series listens to its stream and when it turns to REST. No I/O."""

from __future__ import annotations

import logging
from collections import deque
from collections.abc import Callable, Sequence
from typing import Any

import msgspec
from attrs import define

from binancekit.core.effects import Flow
from binancekit.errors import BinanceError
from binancekit.history.batches import BatchFlow, next_batch
from binancekit.history.follow.tracks import ExchangeTime, KlineTrack, Track, TradeTrack
from binancekit.history.recent import Request
from binancekit.history.report import Report
from binancekit.streams.events import Gap
from binancekit.support.backoff import backoff

logger = logging.getLogger("binancekit.history")

_FIRST_RETRY, _LONGEST_RETRY = 0.25, 30.0
# REST trails the stream a little. Rows that it still lacks after this long are taken to be lost.
_LAG_SECONDS = 3.0
_FIRST_QUIET, _LONGEST_QUIET = 5.0, 60.0
# A held row that is dropped only widens what is fetched.
_HELD_IN_ALL, _LEAST_HELD, _MOST_HELD = 100_000, 100, 10_000


@define(eq=False)
class _Watch:
    """A track and its timers, which are monotonic seconds."""

    track: Track
    heard: float = 0.0
    quiet_checks: int = 0
    retry_at: float = 0.0
    retries: int = 0
    stuck_since: float | None = None
    in_outage: bool = False

    @property
    def fetch_at(self) -> float:
        return self.retry_at if self.track.is_behind else self.track.late_at

    @property
    def quiet_at(self) -> float:
        """When to ask REST whether the stream's silence is real."""
        return self.heard + backoff(_FIRST_QUIET, _LONGEST_QUIET, self.quiet_checks)

    def reset(self) -> None:
        self.retry_at, self.retries, self.stuck_since = 0.0, 0, None


class Follower:
    """Its driver hands out `ready`, and runs `fetch` while `must_fetch`. Events may come meanwhile.

    With a `named` model, each row is converted to it, and so gets its symbol.
    """

    def __init__(self, requests: Sequence[Request], named: type | None, patience: float) -> None:
        self.ready: deque[Any] = deque()
        self._clock, self._patience = requests[0].context.clock, patience
        self.product = requests[0].context.product
        self._time = ExchangeTime(requests[0])
        kind = KlineTrack if requests[0].checked().grid else TradeTrack
        most_held = min(max(_HELD_IN_ALL // len(requests), _LEAST_HELD), _MOST_HELD)
        self._watches: dict[str, _Watch] = {}
        for request in requests:
            symbol = str(request.arguments["symbol"]).upper()
            self._watches[symbol] = _Watch(
                kind(request, self._time, self._emitter(named, symbol), most_held)
            )
        self._by_topic = {watch.track.topic: watch for watch in self._watches.values()}
        self._behind: dict[_Watch, None] = {}  # an ordered set
        self._newsworthy: list[Track] = []
        self._round: BatchFlow | None = None
        self._wake_at = self._next_quiet_check = 0.0
        self._is_subscribed = False

    @property
    def is_live(self) -> bool:
        """Whether every row so far is known to have been handed out."""
        tracks = (watch.track for watch in self._watches.values())
        return not self.ready and not any(track.is_behind for track in tracks)

    @property
    def topics(self) -> list[str]:
        return list(self._by_topic)

    @property
    def reports(self) -> dict[str, Report]:
        return {symbol: watch.track.report for symbol, watch in self._watches.items()}

    @property
    def must_fetch(self) -> bool:
        return bool(self._behind)

    @property
    def seconds_to_listen(self) -> float:
        """How long the stream may be silent before `on_silence` is due."""
        return max(self._wake_at - self._clock.monotonic(), 0.0)

    def next_warning(self) -> str | None:
        while self._newsworthy:
            track = self._newsworthy.pop()
            if news := track.news:
                track.news = Report()
                return f"{track.subject}: {news}"
        return None

    def on_event(self, event: object) -> None:
        now = self._clock.monotonic()
        if not self._is_subscribed:
            self.on_silence()
        if isinstance(event, Gap):
            self._on_gap(event, now)
        elif watch := self._watches.get(getattr(event, "symbol", "")):
            watch.heard, watch.quiet_checks, watch.in_outage = now, 0, False
            watch.track.on_event(event)
            self._schedule(watch, now)

    def on_silence(self) -> None:
        """No event is waiting, so whatever is overdue will not come from the queue."""
        now, watches = self._clock.monotonic(), self._watches.values()
        self._is_subscribed = True
        if now < self._wake_at:
            return
        due = [watch for watch in watches if watch.fetch_at <= now]
        quietest = min(watches, key=lambda watch: watch.quiet_at)
        if not due and now >= max(quietest.quiet_at, self._next_quiet_check):
            # One symbol at a time, so that many quiet ones cannot use up the rate limit.
            self._next_quiet_check = now + _FIRST_QUIET
            quietest.heard, quietest.quiet_checks = now, quietest.quiet_checks + 1
            quietest.track.unsure = True
            self._schedule(quietest, now)
        for watch in due:
            watch.track.unsure |= not watch.track.held
            self._behind[watch] = None
        self._set_alarm()

    def fetch(self) -> Flow[None]:
        """Fetch one batch of rows. After an error, the next call takes up where this one was."""
        self._round = self._round or self._catch_up()
        try:
            if (yield from next_batch(self._round)) is None:
                self._round = None
        except BaseException:
            self._round = None
            raise

    def close(self) -> None:
        if self._round is not None:
            self._round.close()

    def _emitter(self, named: type | None, symbol: str) -> Callable[[Any], None]:
        if named is None:
            return self.ready.append
        return lambda row: self.ready.append(named(**msgspec.structs.asdict(row), symbol=symbol))

    def _on_gap(self, gap: Gap, now: float) -> None:
        if gap.reason == "skipped":  # the event that comes next shows what is missing
            return
        for watch in filter(None, map(self._by_topic.get, gap.topics)):
            watch.in_outage, watch.track.unsure = gap.ongoing, True
            watch.track.misses += 1
            if gap.reason == "disconnected" and not gap.ongoing:
                watch.reset()  # REST was probably out of reach for the same reason
            self._schedule(watch, now)

    def _schedule(self, watch: _Watch, now: float) -> None:
        if not watch.track.is_behind:
            watch.reset()
        elif now >= watch.retry_at:
            self._behind[watch] = None
        else:
            self._wake_at = min(self._wake_at, watch.retry_at)

    def _set_alarm(self) -> None:
        watches = self._watches.values()
        quiet = max(min(watch.quiet_at for watch in watches), self._next_quiet_check)
        self._wake_at = min(quiet, *(watch.fetch_at for watch in watches))

    def _catch_up(self) -> BatchFlow:
        self._time.forget()
        for watch in list(self._behind):  # any that fall behind meanwhile need a later time
            track, patience = watch.track, min(self._patience, _LAG_SECONDS)
            misses = track.misses
            try:
                if track.is_behind:  # unless its stream has caught it up
                    yield from self._reporting(watch)
            except BinanceError as error:
                if not track.started:
                    raise
                logger.warning("%s: could not fetch missing rows: %s", track.subject, error)
                patience = self._patience
            track.unsure |= track.misses != misses
            self._after_attempt(watch, patience)
            self._newsworthy.append(track)
            del self._behind[watch]
        self._set_alarm()

    def _reporting(self, watch: _Watch) -> BatchFlow:
        """Run a track's flow, so that the reader is warned of a hole before the rows after it."""
        flow = watch.track.catch_up()
        try:
            while batch := (yield from next_batch(flow)):
                if self.ready:  # REST has rows that the stream did not bring, so keep asking often
                    watch.quiet_checks, watch.stuck_since = 0, None
                self._newsworthy.append(watch.track)
                yield batch
        finally:
            flow.close()

    def _after_attempt(self, watch: _Watch, patience: float) -> None:
        track, now = watch.track, self._clock.monotonic()
        watch.heard = now
        if not track.held or watch.in_outage:
            watch.stuck_since = None
        elif watch.stuck_since is None:
            watch.stuck_since = now
        elif now - watch.stuck_since >= patience:
            track.give_up()
            watch.reset()
        if not track.is_behind:
            watch.reset()
            return
        watch.retry_at = now + backoff(_FIRST_RETRY, _LONGEST_RETRY, watch.retries)
        watch.retries += 1
        if watch.stuck_since is not None:
            watch.retry_at = min(watch.retry_at, watch.stuck_since + patience)

"""Makes idle time cheap: the client's heartbeats ring only when its process is about to run."""

import asyncio
from contextlib import suppress

from binancekit import Clock

_BEAT = 0.1


class Heart(Clock):
    """One process's clock. Its time is the machine's, which `seams.py` has replaced."""

    longest_block = 3600.0

    def __init__(self, process):
        self._kernel = process.kernel
        self._beats = {}  # each callback, with its loop
        self._next_beat = 0.0
        self._disturbed = False

    def heartbeat(self, beat):
        if not self._beats:
            self._next_beat, self._disturbed = self._kernel.now + _BEAT, False
        self._beats[beat] = asyncio.get_running_loop()
        return lambda: self._beats.pop(beat, None)

    def catch_up(self):
        """Ring the first and the last beat of the idle time that has passed."""
        kernel, now = self._kernel, self._kernel.now
        if now < self._next_beat or self._disturbed or not self._beats:
            return
        self._ring_at(self._next_beat, False)
        if now >= self._next_beat:
            self._ring_at(now - _BEAT / 2, True)
        kernel.now = now
        for loop in self._beats.values():
            loop.wake_for_work()

    def disturb(self, seconds):
        """A pause or a step of the clock comes now. The beat after it is rung on its own loop."""
        self.catch_up()
        self._disturbed = True
        self._kernel.after(seconds, self._queue_beats)

    def _ring_at(self, time, was_idle):
        self._kernel.now, self._next_beat = time, time + _BEAT
        for beat in list(self._beats):
            beat(was_idle)

    def _queue_beats(self):
        for loop in self._beats.values():
            with suppress(RuntimeError):  # the loop has closed
                loop.call_soon_threadsafe(self._resume_beating)

    def _resume_beating(self):
        if self._disturbed:
            self._disturbed = False
            self._ring_at(self._kernel.now, False)

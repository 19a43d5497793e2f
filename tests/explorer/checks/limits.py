"""The bots stay within the limits, and all stop when the exchange answers 429 or 418."""

from collections import Counter

from tests.explorer.exchange.server import ORDER_LIMITS
from tests.explorer.troubles import JOURNAL, LOAD, PAUSE, REQUESTS

_SECONDS_TO_TAKE_IN = 0.05


class LimitChecks:
    def __init__(self, world):
        self._world = world
        self._holds = []
        self._orders = Counter()
        self._busy_minute = None

    def on_charged(self, request, used, limit):
        world, now = self._world, self._world.kernel.now
        if used > limit / 2 and self._busy_minute != now // 60:
            self._busy_minute = now // 60
            world.troubles.note(LOAD, now, now + 60)
        if used > limit:
            self._exceeded(f"{request} brought the weight to {used}")
        if request.route.role == "place" and (most := ORDER_LIMITS.get(request.route.market.name)):
            self._orders[window := world.kernel.exchange_ms // 10_000] += 1
            if self._orders[window] > most:
                self._exceeded(f"{request} was order {self._orders[window]} in ten seconds")

    def _exceeded(self, how):
        """A request that is held up on its way counts in a later window than it was sent in."""
        world, now = self._world, self._world.kernel.now
        troubles = world.troubles.during(now - 60, now, REQUESTS, PAUSE)
        if not any(each.kind == PAUSE or "late" in each.detail.step.kind for each in troubles):
            world.fail("no limit is exceeded", how)

    def on_hold(self, request, seconds):
        self._holds.append((request, self._world.kernel.now, seconds))

    def on_sent(self, request):
        world, now = self._world, self._world.kernel.now
        self._holds = [each for each in self._holds if now < each[1] + each[2] - 0.1]
        for refused, heard_at, _ in self._holds:
            if (refused.pool, refused.process) != (request.pool, request.process):
                continue
            # A call that had its budget before the hold may have been kept from leaving.
            delayed = world.troubles.during(heard_at - 1, now, JOURNAL, PAUSE)
            if now > heard_at + _SECONDS_TO_TAKE_IN and not delayed:
                how = f"{request} was sent {now - heard_at:.2f} s after {refused} was told to wait"
                world.fail("nothing is sent during a hold", how)

"""The bots stay within the weight limit, and all stop when the exchange answers 429 or 418."""

from tests.explorer.troubles import JOURNAL, LOAD, PAUSE, REQUESTS

_SECONDS_TO_TAKE_IN = 0.05


class LimitChecks:
    def __init__(self, world):
        self._world = world
        self._holds = []
        self._busy_minute = None

    def on_charged(self, request, used, limit):
        world, now = self._world, self._world.kernel.now
        if used > limit / 2 and self._busy_minute != now // 60:
            self._busy_minute = now // 60
            world.troubles.note(LOAD, now, now + 60)
        # A request that the network held up is counted in a later window than it was sent in.
        if used > limit and not world.troubles.during(now - 60, now, REQUESTS, PAUSE):
            world.fail("no limit is exceeded", f"{request} brought the weight to {used}")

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

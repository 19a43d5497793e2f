"""Once faults stop, the account is in sync within a stated time, and only a bad key ends it."""

from math import inf

from binancekit import ApiError, JournalError
from tests.explorer.checks.timing import IN_SYNC_AT_WORST, IN_SYNC_WITHIN, MINUTE, UNDER_WAY
from tests.explorer.troubles import JOURNAL, OUTAGE, PAUSE, REQUESTS, UNTOLD


class RecoveryChecks:
    def __init__(self, world):
        self._world = world
        self._out_since = {}

    def on_look(self, life, in_sync):
        world, now = self._world, self._world.kernel.now
        if in_sync:
            self._out_since.pop(life, None)
            return
        since = self._out_since.setdefault(life, now)
        due = since + IN_SYNC_WITHIN
        for each in world.troubles:
            if each.kind != UNTOLD:
                lasted = 0 if each.kind == PAUSE else each.end - each.start
                due = max(due, each.end + min(IN_SYNC_WITHIN + 2 * lasted, IN_SYNC_AT_WORST))
        if now > due:
            how = f"{life.role.name} has been out of sync for {now - since:.0f} s: {_cause(life)}"
            world.fail("the account is soon in sync", how)

    def on_failure(self, life, error):
        world, now = self._world, self._world.kernel.now
        if isinstance(error, JournalError):
            excused = world.troubles.during(now - 10, now, JOURNAL, PAUSE)
        elif life.entered_at is None:
            delisted = not all(map(world.is_listed, life.symbols))
            excused = delisted or world.troubles.during(life.began_at, now, REQUESTS, OUTAGE, PAUSE)
        else:
            excused = isinstance(error, ApiError) and self._key_seems_bad(life)
        if not excused:
            promise = "only a bad key ends an account" if life.entered_at else "an account starts"
            world.fail(promise, f"{life.role.name} got {error!r}")

    def _key_seems_bad(self, life):
        """Only a key that the exchange refuses for a whole minute ends the account."""
        troubles = self._world.troubles.during(life.began_at, self._world.kernel.now, REQUESTS)
        refusals = [each for each in troubles if each.detail.step.error in ("-2015", "403")]
        first = min((each.start for each in refusals), default=inf)
        return self._world.kernel.now - first >= MINUTE - UNDER_WAY


def _cause(life):
    try:
        life.account.open_orders()
    except Exception as error:
        return str(error)

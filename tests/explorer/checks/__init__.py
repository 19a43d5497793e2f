"""The manual's promises, held against the exchange's ledger. Each file has those of one subject.

A check excuses only what the manual does, and only when the story has shown the cause.
"""

from binancekit import Gap
from binancekit.account import Fill, LiveOrder
from tests.explorer.checks.fills import FillChecks
from tests.explorer.checks.gaps import GapChecks
from tests.explorer.checks.keys import KeyChecks
from tests.explorer.checks.limits import LimitChecks
from tests.explorer.checks.orders import OrderChecks
from tests.explorer.checks.reads import ReadChecks
from tests.explorer.checks.recovery import RecoveryChecks
from tests.explorer.checks.timing import audit_interval
from tests.explorer.troubles import PAUSE


class Checks:
    def __init__(self, world):
        self.gaps = GapChecks(world)
        self.fills = FillChecks(world)
        self.orders = OrderChecks(world)
        self.reads = ReadChecks(world)
        self.recovery = RecoveryChecks(world)
        self.keys = KeyChecks(world)
        self.limits = LimitChecks(world)
        self.time_to_heal = max(map(audit_interval, world.setup.roles)) + 120
        self._world = world
        self._lives = {}  # each process, with when it ended

    def on_start(self, life):
        self._lives[life] = None
        self.fills.on_start(life)
        self.reads.watch(life)

    def on_entered(self, life):
        self._world.log(f"{life.role.name} is in sync")
        self.fills.on_entered(life)

    def on_change(self, life, change):
        if self._world.tracing:
            self._world.log(f"{life.role.name} gets {change}")
        if isinstance(change, Fill):
            self.fills.on_fill(life, change)
        elif isinstance(change, LiveOrder):
            self.orders.on_order(life, change)
        elif isinstance(change, Gap):
            self.gaps.on_gap(life, change)
        else:
            self.reads.on_holding(life, change)

    def on_call_ended(self, call):
        self.keys.on_call_ended(call)
        self.reads.on_call_ended(call)

    def on_exit(self, life):
        self._lives[life] = self._world.kernel.now
        self.fills.on_exit(life)
        self.orders.at_end(life)

    def at_end(self):
        for bot in self._world.bots.values():
            if (life := bot.running) and life.entered_at is not None:
                self.fills.at_end(life)
                self.orders.at_end(life)
        self.keys.at_end()

    def seconds_awake(self):
        world, total = self._world, 0.0
        for life, ended_at in self._lives.items():
            since, end = life.began_at, ended_at or world.kernel.now
            for pause in world.troubles.during(since, end, PAUSE):
                total += max(pause.start - since, 0)
                since = max(since, pause.end)
            total += max(end - since, 0)
        return total

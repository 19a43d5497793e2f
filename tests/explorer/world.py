"""Plays a story: joins the machine, the network, the exchange, the bots and the checks."""

import itertools
import os
import tempfile
import traceback
from dataclasses import dataclass
from ipaddress import IPv4Address

from tests.explorer.bot import Bot
from tests.explorer.checks import Checks
from tests.explorer.exchange.ledger import Ledger
from tests.explorer.exchange.server import Server
from tests.explorer.exchange.streams import Streams
from tests.explorer.exchange.venues import VENUES
from tests.explorer.faults import Faults
from tests.explorer.machine.kernel import Kernel, Spinning
from tests.explorer.machine.seams import simulated
from tests.explorer.network import Network
from tests.explorer.steps import Place, Stop
from tests.explorer.story import clock_face
from tests.explorer.troubles import Troubles

IN_MEMORY = "/dev/shm" if os.access("/dev/shm", os.W_OK) else None
_plays = itertools.count(1)


@dataclass
class Outcome:
    broken: dict[str, str]  # each promise that was broken, with how it first was
    trace: list[str]
    seconds: float
    seconds_awake: float  # for which a bot was running, summed over the bots
    fills: int


def play(story, tracing=False):
    kernel = Kernel()
    with tempfile.TemporaryDirectory(dir=IN_MEMORY) as folder, simulated(kernel, seed=0):
        return World(story, kernel, folder, tracing).play()


class World:
    def __init__(self, story, kernel, folder, tracing):
        self.story, self.setup, self.kernel, self.tracing = story, story.setup, kernel, tracing
        self.venue = venue = VENUES[story.setup.venue]
        self.troubles = Troubles()
        self.skews = {0.0}
        self.calls, self.tasks = [], []
        self.seen = {}  # by its name, each order with a reply or change that shows it
        self.ledger = Ledger(venue.every_market, lambda: kernel.exchange_ms)
        self.streams = Streams(self.ledger, kernel, story.setup.tags_margin_events)
        self.server = Server(venue, self.ledger, self.streams, lambda: kernel.exchange_ms)
        self.faults = kernel.faults = Faults(kernel, self.troubles)
        self.network = kernel.network = Network(self)
        self.bots = {role.name: Bot(self, role) for role in story.setup.roles}
        self.checks = Checks(self)
        # The client keeps budgets by address for the whole process, so each play has its own.
        self._folder, self._host = folder, str(IPv4Address("127.1.0.0") + next(_plays))
        self._broken, self._trace = {}, []
        kernel.on_crash = self._on_crash

    def play(self):
        timed = list(self.story.timed())
        for time, step in timed:
            if isinstance(step, Stop):
                self.bots[step.bot].stop_times.append(time)
        try:
            for time, step in timed:
                self.kernel.run_until(time)
                self.log(f"== {step}")
                step.run(self)
                self.checks.reads.look_soon()
            self._calm_down()
            self.checks.at_end()
        except Spinning:
            self.fail("the client never rests", "the story took far more turns than any needs")
        awake, fills = self.checks.seconds_awake(), len(self.ledger.all_trades())
        return Outcome(self._broken, self._trace, self.kernel.now, awake, fills)

    def client_options(self, role):
        journal = f"file:{self._folder}/bot.db" if role.journal else None
        return {"base_url": f"http://{self._host}", "journal": journal}

    def order(self, name):
        return next((each for each in self.ledger.all_orders()[::-1] if each.name == name), None)

    def open_order(self, name):
        order = self.order(name)
        return order if order and order.is_open else None

    def is_listed(self, symbol):
        return all(symbol != gone for _, gone in self.ledger.delisted)

    def log(self, line):
        if self.tracing and not self.kernel.over:
            self._trace.append(self._stamped(line)[:400])

    def fail(self, promise, how):
        if not self.kernel.over:
            self.log(f"BROKEN: {promise}: {how}")
            self._broken.setdefault(promise, self._stamped(how))

    def _stamped(self, line):
        """Two plays of one story read alike."""
        line = line.replace(self._folder, "").replace(self._host, "the exchange")
        return f"{clock_face(self.kernel.now)}  {line}"

    def _calm_down(self):
        """End every fault, run every bot, and give them time to put things right."""
        kernel, bots = self.kernel, [bot for bot in self.bots.values() if bot.life]
        kernel.run_until(kernel.now + 30)
        self.log("== the faults end, and every bot runs")
        self.faults.end_all()
        for bot in bots:
            bot.life.process.fuses.clear()
            bot.start()
        pauses = [bot.life.process.resumes_at for bot in bots if bot.running]
        kernel.run_until(max([kernel.now, *pauses]) + 150)
        keyed = {s.name: s for _, s in self.story.steps if isinstance(s, Place) and s.keyed}
        for bot in [bot for bot in bots if bot.role.journal][:1]:
            self.log("== every doubt is settled, and every key is repeated")
            bot.call("account_for_everything", keyed.values())
        kernel.run_until(kernel.now + self.checks.time_to_heal)

    def _on_crash(self, error):
        place = traceback.extract_tb(error.__traceback__)[-1:] or [None]
        self.log("".join(traceback.format_exception(error)))
        self.fail(f"nothing raises {type(error).__name__}", f"{error!r} at {place[0]}")

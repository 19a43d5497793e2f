"""The steps that stories are made of. Each says what it is, and does it.

A step that names an order or a bot which is not there does nothing, so any step may be left out.
"""

from contextlib import suppress
from dataclasses import dataclass

from tests.explorer.exchange.records import ONE, Refusal
from tests.explorer.troubles import CLOCK, LOAD, OUTAGE, UNTOLD

STEPS = {}
OWN_ID = "mine-"  # how the client ids that a bot chooses begin
_PING_TIMEOUT = 10
_PAGE = 1000


def step(cls):
    STEPS[cls.__name__] = cls = dataclass(frozen=True)(cls)
    return cls


def span(seconds):
    for unit, length in (("days", 86_400), ("h", 3600), ("min", 60)):
        if abs(seconds) >= 2 * length:
            return f"{seconds / length:.3g} {unit}"
    return f"{seconds:.3g} s"


@dataclass(frozen=True)
class Terms:
    name: str
    market: str
    symbol: str
    side: str
    kind: str  # LIMIT, MARKET, GTX, STOP or ROUTED
    quantity: int
    price: int

    def describe(self):
        price = "" if self.kind == "MARKET" else f" at {self.price}"
        what = f"{self.kind} {self.side} {self.quantity} {self.market} {self.symbol}"
        return f"{self.name}: {what}{price}"


@step
class OtherPlaces(Terms):
    def __str__(self):
        return f"another program places {self.describe()}"

    def run(self, world):
        market, ledger = world.venue.market(self.market), world.ledger
        takes = self.kind == "MARKET"
        kind = "LIMIT" if self.kind == "ROUTED" or market.kind == "options" else self.kind
        terms = self.side, kind, self.quantity * ONE, 0 if kind == "MARKET" else self.price * ONE
        details = {"name": self.name, "is_routed": self.kind == "ROUTED"}
        with suppress(Refusal):
            order = ledger.place(market, self.symbol, *terms, **details)
            if takes:
                ledger.fill(order, order.now.quantity)


@step
class Burst(Terms):
    """More rows in one millisecond than a page holds."""

    orders: int = 1
    fills: int = 1001

    def __str__(self):
        return f"{self.orders} orders like {self.describe()} get {self.fills} fills each, at once"

    def run(self, world):
        market, ledger = world.venue.market(self.market), world.ledger
        world.troubles.note(LOAD, world.kernel.now, world.kernel.now + 120)
        if market.kind == "futures" and self.orders * self.fills >= _PAGE:
            world.troubles.note(UNTOLD, world.kernel.now)  # income has no cursor to page by
        terms = self.side, "LIMIT", self.fills * ONE // 100, self.price * ONE
        with suppress(Refusal):
            for _ in range(self.orders):
                order = ledger.place(market, self.symbol, *terms, name=self.name)
                for _ in range(self.fills):
                    ledger.fill(order, ONE // 100)


@step
class Trades:
    order: str
    quantity: int

    def __str__(self):
        return f"{self.order} fills by up to {self.quantity}, or triggers"

    def run(self, world):
        if order := world.open_order(self.order):
            if order.is_stop:
                world.ledger.trigger(order)
            else:
                world.ledger.fill(order, self.quantity * ONE)


@step
class OtherCancels:
    order: str

    def __str__(self):
        return f"another program cancels {self.order}"

    def run(self, world):
        if order := world.open_order(self.order):
            world.ledger.cancel(order)


@step
class Transfer:
    market: str
    amount: int

    def __str__(self):
        return f"{self.amount} is moved into the {self.market} wallet"

    def run(self, world):
        market = world.venue.market(self.market)
        world.ledger.transfer(market, market.assets(market.symbols[0])[1], self.amount * ONE)
        if market.kind == "cash":
            world.troubles.note(UNTOLD, world.kernel.now)


@step
class Delist:
    market: str
    symbol: str
    code: int

    def __str__(self):
        return f"{self.market} {self.symbol} is delisted, and gives {self.code} from now on"

    def run(self, world):
        world.ledger.delist(world.venue.market(self.market), self.symbol, self.code)
        world.troubles.note(UNTOLD, world.kernel.now)


@step
class Fault:
    kind: str
    seconds: float
    times: int = 0  # at most this many hits, or 0 for any number
    share: float = 1.0
    target: str = "any"
    symbol: str | None = None
    size: float = 0.0
    error: str = ""
    salt: int = 0

    def __str__(self):
        parts = [f"for {span(self.seconds)}: {self.kind} {self.error}".rstrip()]
        parts += [f"by up to {span(self.size)}"] * bool(self.size)
        parts += [f"for {self.target}"] * (self.target != "any")
        parts += [f"on {self.symbol}"] * bool(self.symbol)
        parts += [f"{self.share:.0%} of the time"] * (self.share < 1)
        parts += [f"at most {self.times} times"] * bool(self.times)
        return ", ".join(parts)

    def run(self, world):
        world.faults.begin(self)


@step
class BreakStreams:
    how: str  # "drop", "go silent" or "expire"
    seconds: float = 0.0

    def __str__(self):
        then = f", and none opens for {span(self.seconds)}" if self.seconds else ""
        return f"the streams {self.how}{then}"

    def run(self, world):
        now = world.kernel.now
        unnoticed = max(role.ping_interval for role in world.setup.roles) + _PING_TIMEOUT + 1
        blind = unnoticed if self.how == "go silent" else 0.0
        world.troubles.note(OUTAGE, now, now + blind + 0.5, reach=blind)
        if self.seconds:
            Fault("no stream", self.seconds).run(world)
        if self.how == "expire":
            world.streams.expire()
        for link in world.streams.links:
            if self.how == "drop" and link.is_open:
                link.drop()
            link.is_silent |= self.how == "go silent"


@step
class SetClock:
    skew: float

    def __str__(self):
        wrong = f"{span(abs(self.skew))} {'fast' if self.skew > 0 else 'slow'}"
        return f"the wall clock is set {wrong if self.skew else 'right'}"

    def run(self, world):
        for bot in world.bots.values():
            if bot.running:
                bot.life.process.heart.disturb(0.05)
        world.kernel.skew = self.skew
        world.skews.add(self.skew)
        world.troubles.note(CLOCK, world.kernel.now)


@step
class Absence:
    """Nothing runs for a long time. The story's next step comes after it."""

    seconds: float

    def __str__(self):
        return f"every bot that still runs is suspended, and {span(self.seconds)} pass"

    def run(self, world):
        for bot in world.bots.values():
            bot.suspend(self.seconds)


@step
class Start:
    bot: str

    def __str__(self):
        return f"{self.bot} starts"

    def run(self, world):
        world.bots[self.bot].start()


@step
class Stop:
    bot: str
    how: str  # "leaves its block", "raises an error" or "is closed from elsewhere"

    def __str__(self):
        return f"{self.bot} {self.how}"

    def run(self, world):
        world.bots[self.bot].stop(self.how)


@step
class Kill:
    bot: str
    after: int = 0  # crossings: each send, receipt, journal transaction and change is one

    def __str__(self):
        return f"{self.bot} is killed{_later(self.after)}"

    def run(self, world):
        bot = world.bots[self.bot]
        bot.strike(self.after, bot.kill)


@step
class Pause:
    bot: str
    seconds: float
    after: int = 0

    def __str__(self):
        return f"{self.bot} is paused for {span(self.seconds)}{_later(self.after)}"

    def run(self, world):
        bot = world.bots[self.bot]
        bot.strike(self.after, lambda: bot.pause(self.seconds))


@step
class CancelTasks:
    bot: str
    after: int = 0

    def __str__(self):
        return f"the calls that {self.bot} is making are cancelled{_later(self.after)}"

    def run(self, world):
        bot = world.bots[self.bot]
        bot.strike(self.after, bot.cancel_calls)


@step
class Place(Terms):
    bot: str = ""
    keyed: bool = False  # its key is its name, so a second such step repeats the key
    client_id: str | None = None

    def __str__(self):
        named = f", as {self.client_id!r}" if self.client_id else ""
        return f"{self.bot} places {self.describe()}{', with its key' * self.keyed}{named}"

    def run(self, world):
        world.bots[self.bot].call("place", self)


@step
class Act:
    """A bot's call about an order, or about its symbol."""

    bot: str
    action: str  # a method of `Trader`
    order: str = ""

    def __str__(self):
        return f"{self.bot} calls {self.action} {self.order}".rstrip()

    def run(self, world):
        world.bots[self.bot].call(self.action, self)


def _later(crossings):
    return f", {crossings} steps on" if crossings else ""

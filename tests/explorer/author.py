"""Makes up a story from a seed.

Each seed switches on some kinds of fault, and leaves the others out, so that rare mixtures are as
likely as common ones. No draw aims at a known bug.
"""

import random
from dataclasses import asdict, replace
from math import ceil

from tests.explorer import steps
from tests.explorer.exchange.routes import READS, WRITES
from tests.explorer.exchange.venues import VENUES
from tests.explorer.faults import ERRORS, KINDS
from tests.explorer.story import Role, Setup, Story

HOUR, DAY = 3600, 86_400
_WAITS = (0, 0, 0.004, 0.015, 0.1, 0.5, 2, 2, 4, 8, 20, 45, 100)
_SKEWS = (0.4, 3, 30, 120, 900, 5 * HOUR, 2 * DAY, 40 * DAY, 400 * DAY)
_STOPS = ("leaves its block", "raises an error", "is closed from elsewhere")
_MISHAPS = (
    *("kill", "stop", "pause", "cancel_tasks", "set_clock", "break_streams", "absence"),
    *("transfer", "delist", "burst", "flood"),
)
_STRIKE_CALLS = {"kill", "pause", "cancel_tasks"} | {
    kind for kind in KINDS if kind.startswith(("request", "reply", "journal"))
}
_RARE = {
    "burst": 0.015,
    "flood": 0.04,
    "delist": 0.15,
    "kill": 0.6,
    "stop": 0.5,
    "break_streams": 0.5,
}


def story_of(seed, least_seconds=HOUR):
    return _Author(seed).write(least_seconds)


class _Author:
    def __init__(self, seed):
        self.dice = dice = random.Random(seed)
        self.pick = dice.choice
        self.venue_name = self.pick([*VENUES, "spot", "spot", "usdm", "usdm"])
        self.venue = VENUES[self.venue_name]
        self.setup = self._setup()
        self.faults = [kind for kind in KINDS if dice.random() < 0.2]
        self.mishaps = [kind for kind in _MISHAPS if dice.random() < _RARE.get(kind, 0.3)]
        self.reuses_ids = dice.random() < 0.3
        self.steps, self.orders, self.down = [], [], {role.name for role in self.setup.roles}

    def write(self, least_seconds):
        dice = self.dice
        if "set_clock" in self.mishaps and dice.random() < 0.5:
            self.set_clock()
        for _ in range(self.pick((0, 0, 3, 6))):  # the account has a past
            self.pick((self.other_places, self.trades))()
        if self.orders and "absence" in self.mishaps:
            self.absence()
        for _ in range(len(self.down)):
            self.start()
        self.add(None, 3)
        for _ in range(dice.randint(15, 50)):
            self._any_step()
        self._fill_out(least_seconds)
        return Story(self.setup, tuple(each for each in self._merged()))

    def _setup(self):
        dice, pick, markets = self.dice, self.pick, self.venue.markets
        symbols = list(dict.fromkeys(symbol for market in markets for symbol in market.symbols))
        count = pick((1, 1, 1, 2))
        shares = count > 1 and len(symbols) > 1 and dice.random() < 0.4
        dice.shuffle(symbols)
        roles = []
        for index, name in enumerate(("Ann", "Bob")[:count]):
            named = symbols[index::2] if shares else symbols[: pick((0, 1, 2, 6, 6))]
            role = Role(
                name,
                tuple(symbols if self.venue_name == "isolated" else sorted(named)),
                blocking=dice.random() < 0.3,
                journal=shares or dice.random() < 0.88,
                shares_reader=shares,
                holds_fills=pick((0, 0, 0.3, 6)),
                audit_every=pick((None, 120, 240)),
                ping_interval=pick((10, 45, 45)),
            )
            roles.append(role)
        return Setup(
            self.venue_name,
            tuple(roles),
            event_delay=pick((0.005, 0.005, 0.02, 0.3)),
            precision=pick((28, 28, 28, 28, 8, 3)),
            tags_margin_events=not self.venue.neighbours or dice.random() < 0.7,
        )

    def add(self, step, wait=None):
        self.steps.append((self.pick(_WAITS) if wait is None else wait, step))

    def _merged(self):
        """A bare wait joins that of the next step."""
        owed = 0
        for wait, step in self.steps:
            owed += wait
            if step is not None:
                yield owed, step
                owed = 0

    def _fill_out(self, least_seconds):
        """Add quiet stretches until the story is long enough. Most stories sleep through them."""
        stays_awake = self.dice.random() < 0.1
        while (left := least_seconds - sum(w + _absent(step) for w, step in self.steps)) > 0:
            index = self.dice.randrange(len(self.steps) - 1)
            stretch = (self.pick((200, 600, 1200)), None)
            self.steps.insert(index, stretch if stays_awake else (0, steps.Absence(ceil(left))))

    def _any_step(self):
        draw = self.dice.random()
        if self.down and draw < 0.25:
            self.start()
        elif draw < 0.72:
            self.business()
        else:
            self.misfortune()

    def business(self):
        own = (self.place, self.place, self.repeat_key, self.act, self.act, self.recover)
        others = (self.other_places, self.other_places, self.trades, self.trades, self.trades)
        self.pick((*own, *others, self.other_cancels))()

    def misfortune(self):
        """Most come with business hard on their heels, since a fault in idle time shows little."""
        if not (kinds := self.faults + self.mishaps):
            return
        kind = self.pick(kinds)
        if kind in KINDS:
            self.fault(kind)
        else:
            getattr(self, kind)()
        for _ in range(self.pick((0, 1, 1, 2))):
            count = len(self.steps)
            self.pick((self.business, self.place if kind in _STRIKE_CALLS else self.business))()
            self.steps[count:] = [
                (min(wait, self.pick(_WAITS[:7])), s) for wait, s in self.steps[count:]
            ]

    def _bot(self):
        return self.pick(self.setup.roles)

    def _order(self):
        return self.pick(self.orders[self.pick((-1, -3, 0)) :])

    def _terms(self, markets):
        market, side = self.pick(markets), self.pick(("BUY", "SELL"))
        kinds = ["LIMIT", "LIMIT", "LIMIT", "MARKET"] + ["STOP", "GTX"] * market.has_stops
        kinds += ["ROUTED"] * (market.name == "spot")
        price = 100 + self.dice.randint(1, 3) * (1 if side == "SELL" else -1)
        name, symbol = f"o{len(self.orders) + 1}", self.pick(market.symbols[:1] + market.symbols)
        return steps.Terms(
            name, market.name, symbol, side, self.pick(kinds), self.pick((2, 4)), price
        )

    def other_places(self):
        self.orders.append(terms := self._terms(self.venue.markets + self.venue.every_market))
        self.add(steps.OtherPlaces(**asdict(terms)))

    def place(self):
        role, terms = self._bot(), self._terms(self.venue.markets)
        earlier = [each for each in self.orders if getattr(each, "client_id", None)]
        keyed = role.journal and self.dice.random() < 0.65
        if earlier and self.dice.random() < 0.5:
            step = replace(self.pick(earlier), name=terms.name, bot=role.name, keyed=keyed)
        else:
            own_id = steps.OWN_ID + terms.name if self.reuses_ids else None
            step = steps.Place(**asdict(terms), bot=role.name, keyed=keyed, client_id=own_id)
        self.orders.append(step)
        self.add(step)

    def repeat_key(self):
        keyed, role = [each for each in self.orders if getattr(each, "keyed", False)], self._bot()
        if keyed and role.journal:
            self.add(replace(self.pick(keyed), bot=role.name))

    def act(self):
        actions = (
            "cancel",
            "cancel_by_name",
            "cancel_all",
            "amend",
            "amend_across",
            "wait",
            "countdown",
        )
        if self.orders:
            self.add(steps.Act(self._bot().name, self.pick(actions), self._order().name))

    def recover(self):
        self.add(steps.Act(self._bot().name, "recover"))

    def trades(self):
        if self.orders:
            self.add(steps.Trades(self._order().name, self.pick((1, 1, 4))))

    def other_cancels(self):
        if self.orders:
            self.add(steps.OtherCancels(self._order().name))

    def start(self):
        self.down.remove(name := self.pick(sorted(self.down)))
        self.add(steps.Start(name))

    def kill(self):
        self.down.add(name := self._bot().name)
        self.add(steps.Kill(name, self._crossings()))

    def stop(self):
        self.down.add(name := self._bot().name)
        self.add(steps.Stop(name, self.pick(_STOPS)))

    def pause(self):
        self.add(steps.Pause(self._bot().name, self.pick((0.5, 3, 12, 90, 900)), self._crossings()))

    def cancel_tasks(self):
        self.add(steps.CancelTasks(self._bot().name, self.dice.randint(1, 8)))

    def _crossings(self):
        return self.pick((0, 0, self.dice.randint(1, 8), self.dice.randint(1, 40)))

    def set_clock(self):
        self.add(steps.SetClock(self.pick(_SKEWS) * self.pick((-1, -1, 0, 0, 1))))

    def break_streams(self):
        how = self.pick(("drop", "drop", "go silent", "expire"))
        self.add(steps.BreakStreams(how, self.pick((0, 3, 8, 40, 400))))

    def absence(self):
        self.add(
            steps.Absence(self.pick((2 * HOUR, 2 * DAY, 5 * DAY, 9 * DAY, 35 * DAY, 100 * DAY)))
        )

    def transfer(self):
        self.add(steps.Transfer(self.pick(self.venue.markets).name, self.pick((-7, 50))))

    def delist(self):
        market = self.pick(self.venue.markets)
        if len(market.symbols) > 1:
            self.add(
                steps.Delist(market.name, self.pick(market.symbols), self.pick((-1121, -1122)))
            )

    def burst(self):
        self.mishaps.remove("burst")
        terms = replace(self._terms(self.venue.markets), kind="LIMIT")
        self.orders.append(terms)
        orders, fills = self.pick(((1, 1001), (501, 1), (334, 3)))
        self.add(steps.Burst(**asdict(terms), orders=orders, fills=fills))

    def flood(self):
        self.mishaps.remove("flood")
        self.add(steps.Act(self._bot().name, self.pick(("read_flat_out", "order_flat_out"))))

    def fault(self, kind):
        pick, details = self.pick, {}
        if kind.startswith(("request", "reply", "error")):
            details["target"] = pick(
                ("any", "reads", "writes", pick((*READS, *WRITES, "time", "stream")))
            )
        elif kind.startswith("stale"):
            details["target"] = pick(("any", "any", pick(READS)))
        if kind == "error":
            details["error"] = pick(list(ERRORS))
        if kind.endswith(("late", "repeated", "reordered", "read", "moment")):
            details["size"] = pick((0.3, 0.9, 4, 12, 50, 200, 2 * HOUR))
        elif kind == "journal slow":
            details["size"] = pick((0.1, 0.8, 2, 5))
        if not kind.startswith(("journal", "no ")) and self.dice.random() < 0.25:
            details["symbol"] = pick(pick(self.venue.markets).symbols)
        times = pick((0, 0, 1, 1, 3))
        seconds = pick((60, 600) if times else (2, 10, 40, 100, 400, 2 * HOUR))
        share, salt = pick((1, 1, 0.5)), self.dice.randrange(1000)
        self.add(steps.Fault(kind, seconds, times, share, salt=salt, **details))


def _absent(step):
    return step.seconds if isinstance(step, steps.Absence) else 0

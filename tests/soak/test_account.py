"""A live account through drops, muted streams, lag and liquidations, against the simulator's truth.

`make soak` places 4,000 orders on each kind of account. The simulator has a process of its own, and
the changes go to a file, so that only the clients and the account are in this process's memory.
"""

import gc
import inspect
import itertools
import os
import pickle
import subprocess
import sys
import threading
import time
from collections import Counter, defaultdict
from contextlib import ExitStack
from decimal import Decimal

import httpx
import pytest

from binancekit import Gap, OutOfSync
from binancekit.account import Fill, LiveOrder
from binancekit.support.registry import generated
from binancekit_sim import Simulator
from tests.account.desks import only
from tests.soak.account_traders import TRADERS

FULL = bool(os.environ.get("BINANCEKIT_SOAK"))
ORDERS, MOVES_IN_A_BURST = (4000, 60) if FULL else (40, 10)
SEED = int(os.environ.get("BINANCEKIT_SEED", "1"))
LAG = 0.1
OPTIONS = {"read_lag": LAG, "audit_every": 10 * LAG, "forget_after": LAG}
# The account remembers for 60 lags, and lets go at its next audit.
MEMORY_SECONDS = 75 * LAG
PATIENCE = 30


class DistantSimulator:
    """The controls of a simulator in another process."""

    api_key, secret = "sim-key", "sim-secret"

    def __init__(self, url, http):
        self.url, self._http = url, http

    def __getattr__(self, name):
        if not hasattr(Simulator, name):
            raise AttributeError(name)

        def control(*args, **kwargs):
            bound = inspect.signature(getattr(Simulator, name)).bind(None, *args, **kwargs)
            given = list(bound.arguments.items())[1:]
            body = {key: str(x) if isinstance(x, Decimal) else x for key, x in given}
            reply = self._http.post(f"{self.url}/sim/{name}", json=body).json()
            if "error" in reply:
                raise ValueError(reply["error"])
            return reply["result"]

        return control


@pytest.fixture(scope="module")
def shared_simulator():
    yield from serve()


@pytest.fixture
def distant(request, kind):
    """Portfolio margin takes in three of the other accounts, so it cannot share their simulator."""
    if kind == "portfolio":
        yield from serve()
    else:
        yield request.getfixturevalue("shared_simulator")


def serve():
    flags = ["--port", "0", "--tick", "0", "--no-limits"]
    command = [sys.executable, "-m", "binancekit", "sim", *flags]
    with (
        subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server,
        httpx.Client(trust_env=False, timeout=PATIENCE) as http,
    ):
        try:
            yield DistantSimulator(server.stdout.readline().strip(), http)
        finally:
            server.kill()


class Recorder(threading.Thread):
    def __init__(self, account, path):
        super().__init__()
        self.account, self.path = account, path
        self.outage_ended = threading.Event()
        self.fills = 0

    def run(self):
        with self.path.open("wb") as file:
            for change in self.account:
                pickle.dump(change, file)
                self.fills += isinstance(change, Fill)
                if (
                    isinstance(change, Gap)
                    and change.reason != "unexplained"
                    and not change.ongoing
                ):
                    self.outage_ended.set()

    def changes(self):
        self.join()
        with self.path.open("rb") as file:
            while file.peek(1):
                yield pickle.load(file)


class Weather:
    """Each method is a burst of trading under one kind of trouble, and then a check."""

    KINDS = ("calm", "drop", "mute", "lag", "drop_and_lag", "worse_than_allowed")

    def __init__(self, trader, account, recorder):
        self.trader, self.desk, self.sim = trader, trader.desk, trader.sim
        self.account, self.recorder = account, recorder

    def trade(self):
        for _ in range(MOVES_IN_A_BURST // 2):
            self.trader.act()
        if self.trader.dice.random() < 0.3:
            self.trader.liquidate()
        self.trader.take()

    def set_lags(self, most):
        dice = self.trader.dice
        for product in (part.desk.product for part in self.trader.parts):
            for kind in ("orders", "trades", "income", "balances", "positions"):
                self.sim.lag_reads(round(dice.uniform(0, most), 3), product, [kind])
            self.sim.delay_events(round(dice.uniform(0, most), 3), product)

    def calm(self):
        self.trade()
        self.trade()
        self.check_once_settled()

    def lag(self):
        self.set_lags(LAG / 2)
        self.calm()

    def drop(self):
        """Nothing trades after the drop, so the first state that it vouches for must be true."""
        self.trade()
        self.sim.mute_topic("user", healed_by="connection")
        self.trade()
        self.check_after_the_outage(self.sim.drop_streams)

    def drop_and_lag(self):
        """Trading goes on while it catches up."""
        self.set_lags(LAG / 2)
        self.sim.mute_topic("user", healed_by="connection")
        self.trade()
        self.sim.drop_streams(self.trader.dice.choice([1001, None]))
        self.trade()
        assert self.recorder.outage_ended.wait(PATIENCE)
        self.check_once_settled()

    def mute(self):
        """The socket stays open, so the account must notice by itself."""
        self.trade()
        self.sim.mute_topic("user", healed_by="connection")
        self.trade()
        self.check_after_the_outage()

    def worse_than_allowed(self):
        """Reads lag beyond `read_lag`, and a healthy socket loses events. Audits must mend it."""
        self.set_lags(3 * LAG)
        self.trade()
        self.sim.drop_streams()
        self.sim.skip_events("user", self.trader.dice.randint(1, 5))
        self.trade()
        self.desk.await_truth(self.account, PATIENCE)
        self.sim.clear_faults()
        self.trader.counts["mended"] += 1
        self.pass_a_marker()
        self.desk.await_truth(self.account, PATIENCE)

    def pass_a_marker(self):
        """Events come in order, so all earlier ones are in once a last order has come and gone."""
        for part in self.trader.parts:
            marker = part.desk.rest(part.client, "BUY", 1, part.middle * 95 // 100)
            part.send_cancel(marker)
            part.counts["orders"] += 1
            self.account.wait(marker, PATIENCE)
        time.sleep(2 * LAG)  # for the marker's own balance event

    def check_once_settled(self):
        self.pass_a_marker()
        self.check()

    def check_after_the_outage(self, end_it=lambda: None):
        if self.recorder.outage_ended.is_set():  # an audit ended it while trading went on
            self.check_once_settled()
            return
        end_it()
        assert self.recorder.outage_ended.wait(PATIENCE)
        self.check()

    def check(self):
        """The first state that is given must be the true one. There is no second try."""
        seen = None
        while seen is None:
            self.account.wait_in_sync(PATIENCE)
            try:
                seen = self.desk.view(self.account)
            except OutOfSync:
                continue
        assert seen == self.desk.truth()
        self.trader.counts["checks"] += 1

    def blow(self, kind):
        self.recorder.outage_ended.clear()
        getattr(self, kind)()
        self.sim.clear_faults()


def memory():
    """Python's live blocks, which show a small leak, and the resident pages where they are told."""
    time.sleep(MEMORY_SECONDS)
    gc.collect()
    used = {"blocks": sys.getallocatedblocks()}
    if sys.platform == "linux":
        with open("/proc/self/statm") as file:
            used["resident"] = int(file.read().split()[1])
    return used


def await_fills(recorder, fills):
    """A fill that a healthy socket lost comes only with the next audit."""
    deadline = time.monotonic() + PATIENCE
    while recorder.fills < fills and time.monotonic() < deadline:
        time.sleep(LAG)


def check_orders(changes):
    """No order moves backwards, or shows more than its fills, or trades without ending."""
    filled, latest = defaultdict(Decimal), {}
    for change in changes:
        if isinstance(change, Fill):
            filled[change.market, change.symbol, change.order_id] += change.quantity
        elif isinstance(change, LiveOrder):
            key = change.market, change.symbol, change.order_id, change.is_algo
            if before := latest.get(key):
                assert not before.ended
                assert change.executed_quantity >= before.executed_quantity
            latest[key] = change
            traded_as = change.placed_order_id if change.is_algo else change.order_id
            if change.ended or not change.is_algo:
                assert change.executed_quantity == filled.get((*key[:2], traded_as), 0)
            assert change.status != "UNKNOWN"
    assert {key: latest[*key, False].executed_quantity for key in filled} == filled


@pytest.mark.slow
@pytest.mark.timeout(120 + ORDERS // 4)
@pytest.mark.parametrize("kind", TRADERS)
def test_fills_equal_the_ledger_and_the_state_is_true(distant, tmp_path, caplog, kind):
    caplog.set_level("ERROR", "binancekit")  # kept records would count as a leak
    make_desk, make_trader = TRADERS[kind]
    desk, used = make_desk(distant, kind), []
    for part in desk.parts.values() if kind == "portfolio" else [desk]:
        for asset, amount in make_trader.funds:
            distant.set_balance(asset, amount, part.product, **part.whose)
        distant.set_price(part.symbol, make_trader.middle, part.product)
    for bucket in generated(desk.product, "operations").BUCKETS:
        distant.set_limit(bucket, 10**9)
    with ExitStack() as stack:
        clients = [stack.enter_context(desk.client(max_order_wait=60)) for _ in range(2)]
        for client in clients:
            make_trader.learn_raised_limits(desk, client)
        trader = make_trader(desk, clients, f"{kind} {SEED}")
        account = stack.enter_context(desk.live(clients[0], **OPTIONS))
        recorder = Recorder(account, tmp_path / "changes")
        recorder.start()
        weather = Weather(trader, account, recorder)
        for number, trouble in enumerate(itertools.cycle(Weather.KINDS), 1):
            weather.blow(trouble)
            placed = trader.counts["orders"]
            if FULL and not used and placed >= ORDERS / 10:
                used.append(memory())
            if placed >= ORDERS and number >= len(Weather.KINDS):
                break
        used.append(memory() if FULL else {})
        ledger = desk.ledger()
        await_fills(recorder, len(ledger))
        weather.check_once_settled()

    changes = list(recorder.changes())
    delivered, booked = Counter(only(Fill, changes)), Counter(ledger)
    assert not delivered - booked, f"these were due: {list(booked - delivered)}"
    assert not booked - delivered
    check_orders(changes)
    gaps = Counter(gap.reason for gap in only(Gap, changes))
    assert gaps["disconnected"]
    assert gaps["silent"]
    growth = {name: round(used[-1][name] / first, 3) for name, first in used[0].items()}
    print(f"\n{kind}: {dict(trader.counts)}, {len(ledger)} fills, {dict(gaps)}, memory {growth}")
    assert all(ratio <= 1.1 for ratio in growth.values())

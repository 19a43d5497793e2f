"""Two bots compete for the same keys, and get SIGKILL at random moments. `make soak` sends 200."""

import contextlib
import os
import random
import signal
import subprocess
import sys
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from itertools import groupby

import pytest

import binancekit
from binancekit.account import Fill
from binancekit.support.registry import generated
from binancekit_sim import Simulator
from tests.account.desks import drain, only
from tests.redis_server import RedisServer
from tests.soak import journal_bot
from tests.soak.journal_bot import key_of, notes, open_account
from tests.support import keys_for, run

KILLS = 200 if os.environ.get("BINANCEKIT_SOAK") else 6
DURING_START_UP = 0.1  # the share of kills that do not wait for trading to begin


@pytest.fixture
def sim():
    with Simulator(tick=None, limits=False) as sim:
        for product in ("spot", "usdm"):
            sim.set_balance("USDT", 10**9, product)
            for bucket in generated(product, "operations").BUCKETS:
                sim.set_limit(bucket, 10**9)
        yield sim


def kill_again_and_again(command, variables, seed):
    dice = random.Random(seed)
    for _ in range(KILLS // 2):
        with subprocess.Popen(command, stdout=subprocess.PIPE, env=os.environ | variables) as bot:
            if dice.random() < DURING_START_UP:
                time.sleep(dice.uniform(0, 1))
            else:
                bot.stdout.readline()
                time.sleep(dice.uniform(0, 0.4))
            bot.kill()
        assert bot.returncode == -signal.SIGKILL


def unread_fills(sim, product, journal, log):
    """Run a bot's live account to the end. The first run sets its starting point."""
    kind = getattr(binancekit, product)
    with kind(sim.api_key, sim.secret, base_url=sim.url, journal=journal) as client:
        client.exchange_info()
        with open_account(client, log) as account:
            return [(0, fill.trade_id, fill.order_id) for fill in only(Fill, drain(account))]


def count_repeats(delivered, ledger):
    """Check that no fill is missing, and that only the last of a run came again."""
    assert {fill[1:] for fill in delivered} == {(row["tradeId"], row["orderId"]) for row in ledger}
    finished = set()
    for _, of_one_run in groupby(delivered, key=lambda fill: fill[0]):
        fills = [fill[1:] for fill in of_one_run]
        assert len(set(fills)) == len(fills)
        assert finished.isdisjoint(fills)
        finished.update(fills[:-1])
    return len(delivered) - len(ledger)


@pytest.mark.slow
@pytest.mark.timeout(120 + 5 * KILLS)
@pytest.mark.parametrize(("store", "product"), [("file", "Usdm"), ("redis", "Spot")])
def test_no_key_trades_twice_and_no_fill_is_missed(sim, tmp_path, store, product):
    logs = [tmp_path / f"{number}.log" for number in range(3)]
    for log in logs:
        log.touch()
    with RedisServer(tmp_path) if store == "redis" else contextlib.nullcontext() as server:
        journal = server.url if server else f"file:{tmp_path / 'bot.db'}"
        command = [sys.executable, journal_bot.__file__, product, journal]
        for log in logs[:2]:
            assert unread_fills(sim, product, journal, log) == []
        with ThreadPoolExecutor() as pool:
            killers = [
                pool.submit(kill_again_and_again, [*command, logs[seed]], keys_for(sim), seed)
                for seed in range(2)
            ]
        for killer in killers:
            killer.result()
        last = max(key_of(order["origQty"]) for order in sim.orders(product.lower())) + 1
        run(*command, logs[-1], last, **keys_for(sim))
        readers = [notes(x, "fill") + unread_fills(sim, product, journal, x) for x in logs[:2]]

    ledger = sim.ledger(product.lower())
    repeats = sum(count_repeats(delivered, ledger) for delivered in readers)
    orders = sim.orders(product.lower())
    assert Counter(key_of(order["origQty"]) for order in orders) == Counter(range(last + 1))
    booked = {(key_of(order["origQty"]), order["orderId"]) for order in orders}
    answers = [answer for log in logs for answer in notes(log, "order")]
    assert {(key, order_id) for key, order_id, _ in answers} == booked
    recovered = {key for key, _, was_recovered in answers if was_recovered}
    released = [key for log in logs for key in notes(log, "released")]
    print(
        f"\n{store}: {KILLS} kills, {len(orders)} keys, {len(answers)} answers, "
        f"{len(recovered)} keys found by a look-up, {len(released)} released; "
        f"{len(ledger)} fills reached each bot, and {repeats} in hand at a kill came again"
    )

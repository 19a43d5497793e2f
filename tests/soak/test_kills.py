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

import pytest

from binancekit.support.registry import generated
from binancekit_sim import Simulator
from tests.redis_server import RedisServer
from tests.soak import journal_bot
from tests.soak.journal_bot import key_of, notes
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


@pytest.mark.slow
@pytest.mark.parametrize(("store", "product"), [("file", "Usdm"), ("redis", "Spot")])
def test_no_key_trades_twice(sim, tmp_path, store, product):
    logs = [tmp_path / f"{number}.log" for number in range(3)]
    for log in logs:
        log.touch()
    with RedisServer(tmp_path) if store == "redis" else contextlib.nullcontext() as server:
        journal = server.url if server else f"file:{tmp_path / 'bot.db'}"
        command = [sys.executable, journal_bot.__file__, product, journal]
        with ThreadPoolExecutor() as pool:
            killers = [
                pool.submit(kill_again_and_again, [*command, logs[seed]], keys_for(sim), seed)
                for seed in range(2)
            ]
        for killer in killers:
            killer.result()
        last = max(key_of(order["origQty"]) for order in sim.orders(product.lower())) + 1
        run(*command, logs[-1], last, **keys_for(sim))

    orders = sim.orders(product.lower())
    assert Counter(key_of(order["origQty"]) for order in orders) == Counter(range(last + 1))
    booked = {(key_of(order["origQty"]), order["orderId"]) for order in orders}
    answers = [answer for log in logs for answer in notes(log, "order")]
    assert {(key, order_id) for key, order_id, _ in answers} == booked
    recovered = {key for key, _, was_recovered in answers if was_recovered}
    released = [key for log in logs for key in notes(log, "released")]
    print(
        f"\n{store}: {KILLS} kills, {len(orders)} keys, {len(answers)} answers, "
        f"{len(recovered)} keys found by a look-up, {len(released)} released"
    )

"""A bot that trades one numbered key after another, and expects to be killed at any moment.

Usage: journal_bot.py PRODUCT JOURNAL LOG [LAST_KEY]. With a last key it finishes them and exits.
Without one, it also notes each fill that its live account delivers.
"""

import itertools
import os
import sys
import threading
import time
import traceback
from contextlib import suppress
from decimal import Decimal
from pathlib import Path

import binancekit
from binancekit import OutcomeUnknown
from binancekit.account import Fill

REPEATED_KEYS = 3
# An order's quantity tells its key, so the exchange's own records show a key that traded twice.
SYMBOL, LEAST, STEP = "ETHUSDT", Decimal("0.1"), Decimal("0.001")


def key_of(quantity):
    return int((Decimal(quantity) - LEAST) / STEP)


def notes(log, kind):
    lines = Path(log).read_text().splitlines()
    return [tuple(map(int, line.split()[1:])) for line in lines if line.startswith(kind)]


def open_account(client, log):
    return client.live_account(SYMBOL, reader=Path(log).stem, read_lag=0.05)


class Bot:
    def __init__(self, client, log):
        self.client = client
        self.callers = client, client.ws_api()
        self.log = os.open(log, os.O_WRONLY | os.O_APPEND)

    def note(self, *words):
        os.write(self.log, " ".join(map(str, words)).encode() + b"\n")

    def trade(self, key):
        caller = self.callers[key % 5 == 0]
        own_id = f"bot-{key}" if key % 3 == 0 else None
        with suppress(OutcomeUnknown):
            order = caller.new_order(
                SYMBOL,
                "SELL" if key % 2 else "BUY",
                "MARKET",
                quantity=LEAST + key * STEP,
                new_client_order_id=own_id,
                idempotency_key=str(key),
            )
            self.note("order", key, order.order_id, int(order.recovered))

    def settle(self):
        """Returns the keys that stay in doubt."""
        doubts = set()
        for unknown in self.client.unsettled():
            key = int(unknown.idempotency_key)
            try:
                self.client.settle(unknown)
            except OutcomeUnknown as still:
                if still.not_found and self.client.release(still):
                    self.note("released", key)
                    self.trade(key)
                else:
                    doubts.add(key)
        return doubts

    def note_fills(self, account):
        try:
            for change in account:
                if isinstance(change, Fill):
                    self.note("fill", os.getpid(), change.trade_id, change.order_id)
        except BaseException:
            traceback.print_exc()
        os._exit(1)  # only a kill may end the bot

    def run_until_killed(self, first):
        doubts = self.settle()
        print("trading", flush=True)
        for key in itertools.count(first):
            if key not in doubts:
                self.trade(key)

    def finish(self, last):
        while self.settle():
            time.sleep(0.5)
        for key in range(last + 1):
            self.trade(key)


def main(product, journal, log, last=None):
    options = {"journal": journal, "recv_window": 2000, "reconcile_timeout": 0}
    with getattr(binancekit, product).from_env(**options, max_order_wait=60) as client:
        client.exchange_info()  # which announces the raised limits
        bot = Bot(client, log)
        if last is None:
            reached = max((key for key, *_ in notes(log, "order")), default=0)
            with open_account(client, log) as account:
                threading.Thread(target=bot.note_fills, args=[account], daemon=True).start()
                bot.run_until_killed(max(reached - REPEATED_KEYS, 0))
        else:
            bot.finish(int(last))


if __name__ == "__main__":
    main(*sys.argv[1:])

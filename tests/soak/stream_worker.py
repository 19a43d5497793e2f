"""A client whose process is paused and whose clocks are moved. It prints all that it is given."""

import asyncio
import json
import os
import signal
import sys
import threading
import time

import binancekit
from binancekit import Gap
from binancekit.streams import dialer
from binancekit.streams.pacing import Pacer

TOPICS = {
    "spot": ["btcusdt@trade", "btcusdt@aggTrade", "btcusdt@depth@100ms"],
    "usdm": ["btcusdt@aggTrade", "btcusdt@depth@100ms", "btcusdt@markPrice@1s"],
    "coinm": ["btcusd_perp@aggTrade", "btcusd_perp@depth@100ms", "btcusd_perp@markPrice@1s"],
}
_printing = threading.Lock()


def number_of(event):
    return event[{"trade": "t", "aggTrade": "a", "depthUpdate": "u"}.get(event["e"], "E")]


class Clocks:
    def __init__(self):
        self.ahead, self._slept, self._asleep_at = 0.0, 0.0, None
        wall, self._steady = time.time, time.monotonic
        time.time = lambda: wall() + self.ahead
        time.monotonic = lambda: self._asleep_at or self._steady() - self._slept

    def sleep(self):
        """Stop as a laptop does, whose monotonic clock stands still meanwhile."""
        self._asleep_at = time.monotonic()
        os.kill(os.getpid(), signal.SIGSTOP)
        self._slept = self._steady() - self._asleep_at
        self._asleep_at = None


def report(form, product, item):
    line = item.to_json() if isinstance(item, Gap) else item
    with _printing:
        print(json.dumps([form, product, json.loads(line)]), flush=True)


def read_blocking(url, product):
    client = getattr(binancekit, product.title())(base_url=url)
    for item in client.subscribe(*TOPICS[product], raw=True):
        report("blocking", product, item)


async def read_async(url, product):
    client = getattr(binancekit, f"Async{product.title()}")(base_url=url)
    async for item in client.subscribe(*TOPICS[product], raw=True):
        report("async", product, item)


async def main(url):
    # The full soak reconnects more often than the exchange's budget allows.
    dialer.connect_pacer = lambda *_: Pacer(1, 0)
    clocks = Clocks()
    readers = [asyncio.create_task(read_async(url, product)) for product in TOPICS]
    for product in TOPICS:
        threading.Thread(target=read_blocking, args=(url, product), daemon=True).start()
    while order := (await asyncio.to_thread(sys.stdin.readline)).split():
        assert not any(reader.done() and reader.result() for reader in readers)
        if order[0] == "sleep":
            clocks.sleep()
        elif order[0] == "block":
            time.sleep(float(order[1]))
        else:
            clocks.ahead = float(order[1])


if __name__ == "__main__":
    asyncio.run(main(sys.argv[1]))

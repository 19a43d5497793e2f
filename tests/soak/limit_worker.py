"""One process of the shared-budget soak: eight threads that read as fast as they are let."""

import sys
import threading
import time

from binancekit import Spot

url, limits, until = sys.argv[1], sys.argv[2], float(sys.argv[3])
spot = Spot(base_url=url, limits=limits, retries=0)
spot.exchange_info(symbol="BTCUSDT")


def read():
    while time.time() < until:
        spot.trades("BTCUSDT", limit=1)
        time.sleep(float(sys.argv[4]))


threads = [threading.Thread(target=read) for _ in range(8)]
for thread in threads:
    thread.start()
for thread in threads:
    thread.join()

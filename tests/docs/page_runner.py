"""Runs the Python blocks of one page in order, with the simulator in place of the exchange."""

import contextlib
import json
import os
import sys

from binancekit.client import BaseClient
from peers.loopback import guard

LINES_PER_BLOCK = 8


class Enough(KeyboardInterrupt):
    """Stands for the Ctrl-C that ends an example which follows a stream."""


def counting_print():
    lines = iter(range(LINES_PER_BLOCK))

    def counted(*values, **options):
        if next(lines, None) is None:
            raise Enough
        print(*values, **options)

    return counted


guard()
BaseClient.__init__.__kwdefaults__["base_url"] = os.environ["BINANCE_BASE_URL"]
names = {"__name__": "__main__"}
for number, block in enumerate(json.loads(sys.argv[1]), 1):
    names["print"] = counting_print()
    with contextlib.suppress(Enough):
        exec(compile(block, f"block {number}", "exec"), names)
    print(f"block {number} ran")

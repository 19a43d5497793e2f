"""What the scripts that take each client round the simulator share.

Each is run as `python peers/tour_NAME.py URL PRODUCT KEY SECRET SIMULATOR_URL`, and prints what
its client saw as JSON. `URL` is the simulator's too, or that of a gateway in front of it.
"""

import asyncio
import contextlib
import io
import json
import logging
import sys
import urllib.request

from loopback import guard

guard()
ORIGIN, _PRODUCT, KEY, SECRET, _SIMULATOR = sys.argv[1:]
SYMBOL, QUANTITY, RESTING_PRICE = "BTCUSDT", 0.01, 59000
_PATIENCE = 30


def control(name, **arguments):
    request = urllib.request.Request(
        f"{_SIMULATOR}/sim/{name}",
        json.dumps(arguments).encode(),
        {"Content-Type": "application/json"},
    )
    with urllib.request.urlopen(request, timeout=_PATIENCE) as reply:
        return json.load(reply)["result"]


@contextlib.asynccontextmanager
async def moving_market():
    async def move():
        while True:
            control("step_market")
            await asyncio.sleep(0.05)

    mover = asyncio.create_task(move())
    try:
        yield
    finally:
        mover.cancel()


async def next_fill(receive):
    """The order in the next account event that reports one as filled."""
    while True:
        event = await receive()
        order = event["o"] if isinstance(event.get("o"), dict) else event
        if order.get("X") == "FILLED":
            return order


def report(tour):
    # The official SDK only logs a reply that its models refuse.
    complaints = io.StringIO()
    logging.basicConfig(level=logging.WARNING, stream=complaints)
    try:
        seen = asyncio.run(asyncio.wait_for(tour(_PRODUCT), _PATIENCE))
    finally:
        sys.stderr.write(complaints.getvalue())
    print(json.dumps(seen | {"complaints": complaints.getvalue()}))

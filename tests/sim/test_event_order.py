"""Whether an order's event or its reply comes first, as one socket shows them."""

import hmac
import json

import pytest
from websockets.sync.client import connect

from binancekit_sim import Simulator

START = 1_800_000_000_000
ORDER = {"symbol": "BTCUSDT", "side": "BUY", "type": "MARKET", "quantity": "0.001"}


def send(sim, socket, method, params):
    params = params | {"apiKey": sim.api_key, "timestamp": START}
    payload = "&".join(f"{name}={value}" for name, value in sorted(params.items()))
    params["signature"] = hmac.digest(sim.secret.encode(), payload.encode(), "sha256").hex()
    socket.send(json.dumps({"id": method, "method": method, "params": params}))


@pytest.mark.parametrize(
    ("options", "first"),
    [({}, "event"), ({"replies_first": True}, "result"), ({"event_delay": 0.3}, "result")],
)
def test_either_can_come_first(options, first):
    with (
        Simulator(tick=None, start_time=START, **options) as sim,
        connect(f"ws{sim.url.removeprefix('http')}/ws-api/v3", proxy=None) as socket,
    ):
        sim.clear_faults()  # which leaves these options in force
        send(sim, socket, "userDataStream.subscribe.signature", {})
        socket.recv(10)
        send(sim, socket, "order.place", ORDER)
        assert first in json.loads(socket.recv(10))
        if "event_delay" in options:
            sim.step_clock(0.299)
            send(sim, socket, "account.status", {})
            assert "result" in json.loads(socket.recv(10))
            sim.step_clock(0.001)
        assert "event" in json.loads(socket.recv(10))


def test_a_negative_delay_is_refused():
    with pytest.raises(ValueError, match="event_delay must be from 0"):
        Simulator(event_delay=-1)

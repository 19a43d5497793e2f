"""The path of each product's account stream. tests/client/test_hosts.py has the hosts."""

import pytest

from binancekit.streams.dialer import Dialer
from tests.virtual_sim import on_simulated_time

pytestmark = on_simulated_time


@pytest.mark.parametrize(
    ("name", "path"), [("Usdm", "/private/ws/"), ("Coinm", "/ws/"), ("Margin", "/private/ws/")]
)
def test_the_listen_key_ends_the_documented_path(sim, client, monkeypatch, name, path):
    urls, dial = [], Dialer.open

    async def record(self, url, listener):
        urls.append(url)
        await dial(self, url, listener)

    monkeypatch.setattr(Dialer, "open", record)
    account = client(name)
    with account.user_events():
        key = account.new_listen_key().listen_key
    assert urls == [sim.url.replace("http", "ws", 1) + path + key]

"""The announcements' socket, against a server that follows the exchange's page."""

import asyncio
import hashlib
import hmac
import json
import threading
import time
from urllib.parse import parse_qsl, urlsplit

import pytest

from binancekit import AsyncWallet, Gap, Wallet
from binancekit.wallet import AnnouncementEvent
from tests.peer_socket import socket_server, wait_for_close

AHEAD_MS = 3_600_000


def news(title):
    content = {"catalogId": 7, "catalogName": "Delisting", "publishDate": 5, "title": title}
    return json.dumps({"type": "DATA", "topic": "com_announcement_en", "data": json.dumps(content)})


def serve(handler):
    clock = {"serverTime": int(time.time() * 1000) + AHEAD_MS}
    return socket_server(handler, {"/api/v3/time": clock})


def test_the_url_is_signed_at_the_exchanges_time_and_announcements_are_typed():
    requests = []

    def exchange(socket):
        requests.append(socket.request)
        socket.send('{"type":"COMMAND","data":"SUCCESS","subType":"REGISTER","code":"00000000"}')
        socket.send(news('"MOSS" goes — soon'))
        wait_for_close(socket)

    with (
        serve(exchange) as url,
        Wallet("key", "secret", base_url=url, strict=True) as wallet,
        wallet.announcements() as stream,
    ):
        event = stream.get(timeout=20)
    assert isinstance(event, AnnouncementEvent)
    assert (event.title, event.catalog_name) == ('"MOSS" goes — soon', "Delisting")

    [request] = requests
    target = urlsplit(request.path)
    signed, _, signature = target.query.partition("&signature=")
    assert signature == hmac.new(b"secret", signed.encode(), hashlib.sha256).hexdigest()
    query = dict(parse_qsl(signed))
    assert list(query) == sorted(query)
    assert (target.path, query["topic"]) == ("/sapi/wss", "com_announcement_en")
    assert int(query["timestamp"]) > time.time() * 1000 + AHEAD_MS / 2
    assert request.headers["X-MBX-APIKEY"] == "key"


def test_a_drop_gives_a_gap_and_a_freshly_signed_connection():
    paths = []

    def exchange(socket):
        paths.append(socket.request.path)
        socket.send(news(f"number {len(paths)}"))
        if len(paths) == 1:
            dropped.wait(20)
        else:
            wait_for_close(socket)

    async def read(url):
        async with (
            AsyncWallet("key", "secret", base_url=url) as wallet,
            wallet.announcements(reconnect_delay=0.01) as stream,
        ):
            assert (await stream.get(timeout=20)).title == "number 1"
            dropped.set()
            gap = await stream.get(timeout=20)
            assert isinstance(gap, Gap)
            assert gap.topics == ("announcements",)
            assert (await stream.get(timeout=20)).title == "number 2"

    dropped = threading.Event()
    with serve(exchange) as url:
        asyncio.run(read(url))
    assert len(set(paths)) == 2


def test_it_needs_a_secret():
    with (
        Wallet("key", base_url="http://127.0.0.1:1") as wallet,
        pytest.raises(ValueError, match="announcements needs"),
    ):
        wallet.announcements()

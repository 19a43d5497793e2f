"""A journal that cannot be used gives a clear error. No order goes unrecorded, and cancels go."""

import asyncio
import contextlib
import sqlite3
import sys
import time

import pytest
import redis

from binancekit import AsyncSpot, JournalError, Spot
from binancekit.client import context_of
from binancekit.journal import attempt, calls, sqlite_store
from tests.journal.test_keys import ORDER, buy
from tests.redis_server import RedisServer
from tests.support import keys_for, run, sent


def assert_only_cancels_go(sim, spot, cause):
    plain = Spot(sim.api_key, sim.secret, base_url=sim.url)
    with plain:
        resting = [buy(plain, None) for _ in range(4)]
    booked = len(sim.orders())
    socket = spot.ws_api()
    for caller, key in ((spot, None), (spot, "refused"), (socket, None)):
        with pytest.raises(JournalError, match=f"new_order was not sent: the journal.*{cause}"):
            buy(caller, key)
    assert len(sim.orders()) == booked
    first, second, third, _ = (order.order_id for order in resting)
    assert spot.cancel_order("BTCUSDT", order_id=first, idempotency_key="out").status == "CANCELED"
    assert socket.cancel_order("BTCUSDT", order_id=second).status == "CANCELED"
    spot.request("DELETE", "/api/v3/order", {"symbol": "BTCUSDT", "orderId": third}, signed=True)
    spot.cancel_open_orders("BTCUSDT")
    assert spot.open_orders("BTCUSDT") == []


def database(path):
    return contextlib.closing(sqlite3.connect(path, isolation_level=None))


def execute(path, statement):
    with database(path) as db:
        return db.execute(statement).fetchall()


def overwrite_tables(path):
    content = path.read_bytes()
    path.write_bytes(content[:4096].ljust(len(content), b"\xff"))


def replace_with_another_database(path):
    path.unlink()
    execute(path, "CREATE TABLE recipes (name)")


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda path: path.write_text("notes\n" * 100), "damaged"),
        (lambda path: path.write_bytes(path.read_bytes()[:5000]), "damaged"),
        (overwrite_tables, "damaged"),
        (replace_with_another_database, "some other database"),
        (lambda path: execute(path, "PRAGMA user_version = 2"), "format 2"),
    ],
    ids=["text", "cut short", "overwritten", "foreign", "newer"],
)
def test_a_corrupt_file_is_refused_and_left_alone(sim, path, open_spot, spoil, cause, caplog):
    with open_spot() as spot:
        buy(spot)
    spoil(path)
    content = path.read_bytes()
    with open_spot() as spot:
        assert_only_cancels_go(sim, spot, cause)
        with pytest.raises(JournalError, match=cause):
            spot.unsettled()
    assert path.read_bytes() == content
    assert "cancel_order is sent without a record" in caplog.text


def test_a_damaged_entry_never_frees_its_key(sim, path, open_spot):
    spot = open_spot()
    buy(spot)
    execute(path, "UPDATE entries SET value = replace(value, '58000', '59000')")
    with pytest.raises(JournalError, match="'key:entry' is damaged"):
        buy(spot)
    assert len(sim.orders()) == 1
    assert buy(spot, "another")


def test_a_file_removed_while_in_use(sim, path, open_spot):
    spot = open_spot()
    buy(spot)
    path.unlink()
    assert_only_cancels_go(sim, spot, "removed")


def test_account_events_need_no_journal(sim, path, open_spot):
    path.write_text("notes\n" * 100)
    spot = open_spot()
    with spot.user_events() as events, Spot(sim.api_key, sim.secret, base_url=sim.url) as plain:
        buy(plain, None)
        assert events.get(timeout=5)


FILL_THE_DISK = """
import resource, sys
from binancekit import JournalError, Spot
from tests.support import LIMIT_BUY

def buy(number):
    return spot.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY, idempotency_key=str(number))

# The kernel now refuses a write that would grow a file, as it does on a full disk.
room = resource.getrlimit(resource.RLIMIT_FSIZE)
resource.setrlimit(resource.RLIMIT_FSIZE, (int(sys.argv[2]), room[1]))
with Spot.from_env(journal=sys.argv[1]) as spot:
    orders = []
    try:
        while True:
            orders.append(buy(len(orders)))
    except JournalError as error:
        print(len(orders), error)
    spot.cancel_open_orders("BTCUSDT")
    resource.setrlimit(resource.RLIMIT_FSIZE, room)
    assert [buy(number) for number in range(len(orders))] == orders
    assert spot.unsettled() == []
    buy(len(orders))
"""


@pytest.mark.slow
@pytest.mark.parametrize("room", [100_000, 116_000])
def test_a_disk_that_fills_up_and_is_cleared(sim, path, room):
    output = run(sys.executable, "-c", FILL_THE_DISK, f"file:{path}", room, **keys_for(sim))
    count, error = output.split(" ", 1)
    assert f"was not sent: the journal at {path} cannot be used: its disk may be full" in error
    assert [order["status"] for order in sim.orders()] == ["CANCELED"] * int(count) + ["NEW"]


def test_an_outcome_that_cannot_be_written_is_returned_and_written_later(
    sim, open_spot, monkeypatch, caplog
):
    def fill_the_disk(*_):
        raise sqlite3.OperationalError("database or disk is full")

    def after_the_reply(record):
        if getattr(record, "method", None) == "POST":
            monkeypatch.setattr(sqlite_store.SqliteStore, "_swap", fill_the_disk)

    spot = open_spot(hooks=[after_the_reply])
    order = buy(spot)
    assert "the outcome of new_order is not recorded yet" in caplog.text
    assert_only_cancels_go(sim, spot, "disk is full")
    assert [unknown.idempotency_key for unknown in spot.unsettled()] == ["entry"]
    monkeypatch.undo()
    assert spot.unsettled() == []
    assert buy(open_spot()) == order


def test_a_request_that_fails_midway_leaves_no_lock(path, open_spot):
    bookmarks = context_of(open_spot()).bookmarks
    with pytest.raises(JournalError):
        bookmarks.save_now("fills", {"BTCUSDT": "1", "ETHUSDT": "\ud800"})
    assert bookmarks.load_now("fills") == {}
    execute(path, "BEGIN IMMEDIATE")


def test_a_stuck_journal_holds_up_neither_the_loop_nor_a_cancel(sim, path, open_spot, monkeypatch):
    resting = buy(open_spot())
    for module in (attempt, calls):
        monkeypatch.setattr(module, "CANCEL_WAIT_SECONDS", 0.01)

    async def main(db):
        options = {"base_url": sim.url, "journal": f"file:{path}"}
        async with AsyncSpot(sim.api_key, sim.secret, **options) as spot:
            db.execute("BEGIN IMMEDIATE")
            waiting = asyncio.create_task(buy(spot, None))
            await spot.cancel_order("BTCUSDT", order_id=resting.order_id)
            assert (waiting.done(), len(sim.orders())) == (False, 1)
            db.execute("ROLLBACK")
            await waiting
            monkeypatch.setattr(attempt, "WAIT_SECONDS", 0.01)
            db.execute("BEGIN IMMEDIATE")
            with pytest.raises(JournalError, match=r"was not sent.*no answer"):
                await buy(spot, "late")
            db.execute("ROLLBACK")
            assert await spot.unsettled() == []  # the write that came too late was taken back

    with database(path) as db:
        asyncio.run(main(db))
    assert [order["status"] for order in sim.orders()] == ["CANCELED", "NEW"]


def test_a_lost_redis_that_comes_back_with_its_data(sim, open_spot, tmp_path, caplog):
    with RedisServer(tmp_path) as server:
        spot = open_spot(server.url)
        order = buy(spot)
        server.kill()
        assert_only_cancels_go(sim, spot, f"127.0.0.1:{server.port}")
        server.start()
        for _ in range(500):
            with contextlib.suppress(JournalError):  # it takes a moment to load its data
                spot.unsettled()
                break
            time.sleep(0.01)
        assert (buy(spot), spot.unsettled()) == (order, [])
        assert buy(spot, "refused") != order
    assert "hunter22" not in caplog.text
    assert "can lose entries" not in caplog.text


@pytest.mark.parametrize(
    ("command", "cause"),
    [("FLUSHALL", "lost its contents"), ("CONFIG SET maxmemory 1", "maxmemory")],
    ids=["emptied", "full"],
)
def test_a_redis_that_cannot_keep_its_entries(sim, open_spot, command, cause, caplog):
    with RedisServer() as server, redis.Redis.from_url(server.url) as store:
        spot = open_spot(server.url)
        buy(spot)
        store.execute_command(*command.split())
        assert_only_cancels_go(sim, spot, cause)
    assert "can lose entries" in caplog.text


def test_a_redis_in_a_newer_format(sim, open_spot):
    with RedisServer() as server, redis.Redis.from_url(server.url) as store:
        store.set("{binancekit}:journal:format", "2:0")
        with pytest.raises(JournalError, match="format 2"):
            buy(open_spot(server.url))
    assert not sent(sim, *ORDER.split())


@pytest.mark.parametrize(
    "password", ["hunter/22", "hunter#22", "hunter?22", "22/hunter", "[hunter"]
)
def test_a_bad_redis_url_does_not_show_its_password(password):
    with pytest.raises(ValueError, match="percent-encode") as caught:
        Spot(journal=f"redis://:{password}@127.0.0.1/0")
    assert "hunter" not in str(caught.value)
    assert caught.value.__context__ is None

"""A bookmark, an export's spool and a recorded book that a release wrote are taken up again."""

import csv
import json
import pickle
import shutil
from contextlib import suppress
from pathlib import Path

import pytest
import redis

from binancekit import Spot, replay_books
from binancekit.account import Fill
from tests.redis_server import RedisServer
from tests.released.record import COMMAND, EXPORT, book_as_text
from tests.support import keys_for, run, sent

RECORDED = sorted(file.parent for file in Path(__file__).parent.glob("*/bookmark.db"))


@pytest.fixture(params=RECORDED, ids=lambda folder: folder.name)
def release(request, tmp_path):
    return shutil.copytree(request.param, tmp_path / "release")


def fills_at_a_restart(sim, journal):
    found = []
    with (
        Spot(sim.api_key, sim.secret, base_url=sim.url, journal=journal) as spot,
        spot.live_account("ETHUSDT", read_lag=0.1) as account,
        suppress(TimeoutError),
    ):
        while True:
            found.append(account.get(0))
    return [change.trade_id for change in found if isinstance(change, Fill)]


def test_a_bookmark_resumes_with_no_fill_lost_or_repeated(release, same_host):
    kept, sim = json.loads((release / "bookmark.json").read_bytes()), same_host
    _, _, unseen = kept["trades"]
    with Spot(base_url=sim.url) as spot:
        sim.step_clock((unseen["time"] - spot.server_time().server_time) / 1000 + 600)
    for path, reply in (("myTrades", kept["trades"]), ("order", kept["order"])):
        sim.inject("error_before", f"GET /api/v3/{path}", None, status=200, body=json.dumps(reply))
    with RedisServer() as server, redis.Redis.from_url(server.url) as store:
        for key, value in kept["redis"].items():
            store.set(key, value) if isinstance(value, str) else store.hset(key, mapping=value)
        for journal in (f"file:{release / 'bookmark.db'}", server.url):
            assert fills_at_a_restart(sim, journal) == [unseen["id"]]
            assert fills_at_a_restart(sim, journal) == []


def test_a_stopped_export_goes_on_from_its_spool(release, same_host):
    output = release / "export.csv"
    run(COMMAND, *EXPORT, "-o", output, **keys_for(same_host))
    [row] = csv.DictReader(output.read_text("utf-8-sig").splitlines())
    assert (row["kind"], row["asset"], float(row["amount"])) == ("deposit", "BTC", 1.5)
    assert not sent(same_host, "GET", "/deposit/hisrec")


def test_a_recorded_book_replays_as_it_did(release):
    books = pickle.loads((release / "objects.pickle").read_bytes())["books"]
    assert len(books) > 1
    assert [book_as_text(book) for book in replay_books(release / "book.jsonl")] == books

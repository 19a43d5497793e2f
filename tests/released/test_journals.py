"""A journal that a release wrote keeps its keys and its doubts."""

import json
import shutil
from pathlib import Path

import pytest
import redis

from binancekit import Spot
from tests.redis_server import RedisServer
from tests.released.record import keyed_order, record_journals

RECORDED = sorted(file.parent for file in Path(__file__).parent.glob("*/journal.db"))


@pytest.mark.parametrize("release", [*RECORDED, None], ids=lambda r: r.name if r else "current")
def test_journals_open_whole(release, sim, tmp_path):
    if release:
        shutil.copytree(release, tmp_path, dirs_exist_ok=True)
    else:
        record_journals(tmp_path, sim)
        sim.clear_requests()
    with RedisServer() as server, redis.Redis.from_url(server.url) as store:
        for key, value in json.loads((tmp_path / "journal-redis.json").read_bytes()).items():
            store.set(key, value) if isinstance(value, str) else store.hset(key, mapping=value)
        for url in (f"file:{tmp_path / 'journal.db'}", server.url):
            with Spot(sim.api_key, sim.secret, base_url=sim.url, journal=url) as spot:
                assert keyed_order(spot, "placed").price == 58000
                assert [unknown.idempotency_key for unknown in spot.unsettled()] == ["lost"]
    assert not sim.requests

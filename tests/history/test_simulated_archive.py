"""The simulator's archive, read without the client."""

import hashlib
import io
import zipfile

import httpx
import pytest

from binancekit_sim import Simulator
from tests.history.samples import at


@pytest.fixture(scope="module")
def archive():
    saturday = at("2025-03-01T12:00")
    with (
        Simulator(tick=None, start_time=saturday) as sim,
        httpx.Client(base_url=f"{sim.url}/data/", trust_env=False) as client,
    ):
        yield client


@pytest.mark.parametrize(
    ("path", "begins"),
    [
        ("spot/daily/klines/BTCUSDT/1h/BTCUSDT-1h-2024-12-31.zip", "1735603200000,"),
        ("spot/daily/klines/BTCUSDT/1h/BTCUSDT-1h-2025-01-01.zip", "1735689600000000,"),
        ("spot/monthly/klines/BTCUSDT/1mo/BTCUSDT-1mo-2024-03.zip", "1709251200000,"),
        ("futures/um/daily/klines/BTCUSDT/1d/BTCUSDT-1d-2022-01-01.zip", "1640995200000,"),
        ("futures/um/daily/aggTrades/BTCUSDT/BTCUSDT-aggTrades-2025-02-28.zip", "agg_trade_id,"),
    ],
)
def test_a_file_has_its_eras_form_and_a_checksum(archive, path, begins):
    body, name = archive.get(path).content, path.rpartition("/")[2]
    assert archive.get(f"{path}.CHECKSUM").text == f"{hashlib.sha256(body).hexdigest()}  {name}\n"
    text = zipfile.ZipFile(io.BytesIO(body)).read(name.replace(".zip", ".csv")).decode()
    assert text.startswith(begins)


@pytest.mark.parametrize(
    "path",
    [
        "spot/daily/klines/BTCUSDT/1h/BTCUSDT-1h-2025-03-01.zip",  # today
        "spot/monthly/klines/BTCUSDT/1h/BTCUSDT-1h-2025-02.zip",  # due on Monday
        "spot/monthly/klines/BTCUSDT/1M/BTCUSDT-1M-2024-03.zip",
        "spot/daily/klines/BTCUSDT/1h/BTCUSDT-1h-2024-02-30.zip",
        "spot/daily/trades/NOSUCH/NOSUCH-trades-2024-03-01.zip",
    ],
)
def test_what_the_exchange_would_not_have_is_absent(archive, path):
    assert archive.get(path).status_code == 404

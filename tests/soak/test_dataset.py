"""A nightly download of many symbols."""

import os

import httpx
import polars as pl
import pytest
from typer.testing import CliRunner

from binancekit.cli import app
from tests.history.test_datasets import stamps

SYMBOLS = 200 if os.environ.get("BINANCEKIT_SOAK") else 5


@pytest.mark.slow
@pytest.mark.timeout(1800)
def test_a_day_added_to_a_year_writes_one_file_for_each_symbol(sim, tmp_path):
    def download(end):
        line = f"download C[0-9]*USDT -i 1d --from 2023-03-01 --to {end} --base-url {sim.url} -o"
        result = CliRunner().invoke(app, [*line.split(), str(tmp_path)])
        assert result.exit_code == 0, result.output
        return stamps(tmp_path)

    [model] = httpx.get(f"{sim.url}/api/v3/exchangeInfo?symbol=ETHUSDT").json()["symbols"]
    names = [f"C{number}USDT" for number in range(SYMBOLS)]
    sim.add_symbols({"symbols": [model | {"symbol": name} for name in names]})
    before = download("2024-03-02")
    assert len(before) == 13 * SYMBOLS
    written = dict(download("2024-03-03").items() - before.items())
    assert set(written) == {f"symbol={name}/month=2024-03/data.parquet" for name in names}
    rows = pl.read_parquet(tmp_path).group_by("symbol").len().rows()
    assert dict(rows) == dict.fromkeys(names, 368)

"""The faults of the real archive, as the simulator plays them from end to end."""

import pytest

from tests.history.samples import DAY, HOUR, MARCH

pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("ignore::binancekit.DataWarning")]


@pytest.mark.parametrize(
    ("name", "symbol", "method", "fault"),
    [
        ("Spot", "BTCUSDT", "agg_trades", "stops_early"),
        ("Spot", "BTCUSDT", "trades", "starts_late"),
        ("Coinm", "BTCUSD_PERP", "trades", "stops_early"),
        ("Usdm", "BTCUSDT", "agg_trades", "missing"),
    ],
)
def test_a_spoiled_middle_day_is_filled_or_is_a_hole(
    sim, connect, rows, tmp_path, name, symbol, method, fault
):
    client, span = connect(name), (symbol, MARCH + 23 * HOUR, MARCH + 2 * DAY + HOUR)
    whole = rows(client, method, *span, cache_dir=tmp_path / "sound")
    assert not rows.series.report
    sim.spoil_archives(fault, "*-2024-03-02.zip")
    found = rows(client, method, *span, cache_dir=tmp_path / "spoiled")
    holes, kept = rows.series.holes, set(found)
    assert found == [row for row in whole if row in kept]
    assert (found[0], found[-1]) == (whole[0], whole[-1])
    lost = [getattr(row, "time", None) or row.trade_time for row in whole if row not in kept]
    assert all(any(hole.start <= time < hole.end for hole in holes) for time in lost)
    assert bool(holes) == bool(lost) == (name != "Spot")


def test_a_symbol_that_rest_no_longer_knows_has_its_archived_rows(sim, connect, rows):
    client, span = connect(), ("BTCUSDT", "1h", MARCH - 2 * DAY, MARCH + 2 * DAY)
    expected = rows(client, "klines", *span, archives=False)[48:]
    sim.spoil_archives("missing", "*-2024-02*")
    sim.inject("error_before", on="GET /api/v3/klines", times=None, status=400, code=-1121)
    assert rows(client, "klines", *span) == expected
    assert [(hole.start, hole.end) for hole in rows.series.holes] == [(MARCH - 2 * DAY, MARCH)]

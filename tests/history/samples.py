"""Times and small archive files for these tests."""

import io
import zipfile

from binancekit.wire.times import parse_time

MINUTE, HOUR, DAY = 60_000, 3_600_000, 86_400_000
MARCH = 1_709_251_200_000  # 2024-03-01
KLINE_HEADER = (
    "open_time,open,high,low,close,volume,close_time,quote_volume,count,"
    "taker_buy_volume,taker_buy_quote_volume,ignore"
)


def at(text):
    return parse_time("time", text)


def kline_line(opens, close="61002.75", scale=1):
    return (
        f"{opens * scale},61000.10,61010.00,60990.50,{close},1.25000000,"
        f"{(opens + MINUTE) * scale - 1},76253.12345678,42,0.50000000,30501.00000001,0"
    )


def zipped(text, name="rows.csv"):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(zipfile.ZipInfo(name), text, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def downloads(sim, suffix=".zip"):
    """Names of the archive files that the simulator has served."""
    served = (r for r in sim.requests if r.path.endswith(suffix) and r.status in (200, 206))
    return sorted(request.path.rpartition("/")[2] for request in served)

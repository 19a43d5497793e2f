"""The largest replies that are taken fit in 1 GB, and larger ones are refused."""

import sys

import pytest
from aiohttp import web

from binancekit import DecodeError
from binancekit.wire.footprint import check_footprint
from tests.streams.scripted import Server
from tests.support import run

CALLER = """
import sys
from binancekit import BinanceError, Spot

with Spot(base_url=sys.argv[1], retries=0, timeout=60) as spot, spot.ws_api() as ws:
    try:
        print(len(ws.request("ping") if sys.argv[2] == "plain" else ws.depth("BTCUSDT").bids))
    except BinanceError as error:
        print(error)
print(next(line.split()[1] for line in open("/proc/self/status") if "VmHWM" in line))
"""


class Replier(Server):
    result = ""

    async def _serve(self, request):
        ws = web.WebSocketResponse(compress=False)
        await ws.prepare(request)
        async for message in ws:
            await ws.send_str(
                f'{{"id":{message.json()["id"]},"status":200,"result":{self.result}}}'
            )
        return ws


def many(item, count):
    return f"[{','.join([item] * count)}]"


def levels(count):
    return f'{{"lastUpdateId":1,"bids":{many(LEVEL, count)},"asks":[]}}'


LEVEL = '["1.5","2.5"]'
CASES = {
    "objects": (lambda: many("{}", 1_400_000), "plain", "1400000"),
    "fractions": (lambda: many("1.5", 4_300_000), "plain", "4300000"),
    "levels": (lambda: levels(1_150_000), "typed", "1150000"),
    "wide text": (lambda: f'"\\ud83d\\ude00{"a" * (64 * 2**20 - 100)}"', "plain", "67108765"),
    "too many": (lambda: many("{}", 20_000_000), "plain", "too many values"),
    "too long": (lambda: f'"{"a" * 65 * 2**20}"', "plain", "ping failed"),
}


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="it reads the peak memory from /proc")
@pytest.mark.parametrize("case", CASES)
def test_a_reply_fits_in_a_gigabyte_or_is_refused(case):
    result, form, expected = CASES[case]
    server = Replier()
    try:
        server.result = result()
        outcome, kilobytes = run(sys.executable, "-c", CALLER, server.url, form).splitlines()
    finally:
        server.stop()
    print(case, kilobytes)
    assert expected in outcome
    assert int(kilobytes) * 1024 < 10**9


def test_dense_json_is_refused_and_a_large_list_of_symbols_is_not():
    check_footprint(many('"TRD_GRP_004"', 2_500_000).encode())
    with pytest.raises(DecodeError, match="too many values"):
        check_footprint(many("{}", 2_000_000).encode())

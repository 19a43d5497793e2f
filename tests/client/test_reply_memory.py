"""The costliest replies under the limits fit in 1 GB, and larger ones are refused."""

import json
import sys

import pytest

from tests.support import run

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(sys.platform != "linux", reason="it reads Linux's figure for peak memory"),
]

PROGRAM = r"""
import asyncio, json, resource, socket, sys, threading, warnings, zlib
import binancekit
from binancekit.wire.decoding import MAX_REPLY_BYTES

resource.setrlimit(resource.RLIMIT_DATA, (2**31, 2**31))
warnings.simplefilter("ignore")
form, method, runs = sys.argv[1], sys.argv[2], json.loads(sys.argv[3])

# Each run is a piece of text and how often it comes; 0 fills the reply up to the byte limit.
room = MAX_REPLY_BYTES - sum(len(text.encode()) * times for text, times in runs)
packer, packed = zlib.compressobj(1, wbits=31), []
for text, times in runs:
    times = times or room // len(text.encode())
    for done in range(0, times, 2**16):
        packed.append(packer.compress(text.encode() * min(2**16, times - done)))
body = b"".join([*packed, packer.flush()])
listener = socket.create_server(("127.0.0.1", 0))

def serve():
    with listener.accept()[0] as peer:
        peer.recv(65536)
        peer.sendall(b"HTTP/1.1 200 OK\r\nContent-Encoding: gzip\r\n\r\n" + body)

threading.Thread(target=serve, daemon=True).start()
url = f"http://127.0.0.1:{listener.getsockname()[1]}"
client = getattr(binancekit, form)(base_url=url, retries=0, timeout=100)
try:
    reply = client.request("GET", "/x") if method == "request" else client.ticker_24hr()
    outcome = "read" if (asyncio.run(reply) if form == "AsyncSpot" else reply) else "empty"
except binancekit.DecodeError as error:
    outcome = str(error)[:200]
with open("/proc/self/status") as status:
    peak = next(int(line.split()[1]) for line in status if line.startswith("VmHWM"))
print(json.dumps([outcome, peak * 1024]))
"""


def fetch(form, method, *runs):
    outcome, peak = json.loads(run(sys.executable, "-c", PROGRAM, form, method, json.dumps(runs)))
    print(f"{peak / 1e6:.0f} MB: {outcome}")
    return outcome, peak


# Each is just under what the limits let through. One wide character makes Python keep a whole
# string at four bytes a character.
LARGEST = {
    "objects": [("[", 1), ('{"a":0.1},', 1_160_000), ("1]", 1)],
    "fractions": [("[", 1), ("0.1,", 4_300_000), ("1]", 1)],
    "wide text": [('"\U0001f600', 1), ("a", 0), ('"', 1)],
}


@pytest.mark.parametrize("kind", LARGEST)
def test_the_largest_replies_fit(kind):
    outcome, peak = fetch("Spot", "request", *LARGEST[kind])
    assert outcome == "read"
    assert peak < 10**9


def test_the_most_empty_items_that_a_model_may_get_fit():
    outcome, peak = fetch("AsyncSpot", "model", ("[", 1), ("{},", 1_435_000), ("{}]", 1))
    assert "too many" not in outcome
    assert peak < 10**9


@pytest.mark.parametrize("form", ["Spot", "AsyncSpot"])
@pytest.mark.parametrize(
    "filler", [("{},", 0), ("0.1,", 0), (" ", 2**28)], ids=["objects", "numbers", "gzip bomb"]
)
def test_a_larger_reply_is_refused_before_it_is_parsed(form, filler):
    outcome, peak = fetch(form, "request", ("[", 1), filler, ("1]", 1))
    assert "limit" in outcome or "too many values" in outcome
    assert peak < 400e6  # inflating holds up to 128 MiB twice

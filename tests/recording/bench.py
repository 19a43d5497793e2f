"""`binancekit stream` in simulated time, on an exchange whose events follow a formula."""

import errno
import json
import os
from decimal import Decimal
from types import SimpleNamespace

import httpx
from typer.testing import CliRunner

import binancekit
from binancekit import Gap, replay_books
from binancekit.cli import app, stream
from binancekit.recording import file
from binancekit.support.text_lines import lines_of
from tests.virtual import Network

START = 1_767_225_600  # 2026-01-01
LATENCY = 0.01
_LEVELS = 12


class Killed(BaseException):
    pass


def level(number):
    """The level that event `number` sets on each side, and its quantity. Some are deleted."""
    return number * 5 % _LEVELS, "0" if number % 7 == 0 else f"{number % 1000 + 1}.5"


def book_after(number):
    held = dict(map(level, range(number - _LEVELS, number + 1)))
    kept = sorted((at, quantity) for at, quantity in held.items() if quantity != "0")
    return [[[f"{100 + way * (at + 1)}.25", quantity] for at, quantity in kept] for way in (-1, 1)]


class Bench:
    """Each `period`, every symbol has one trade and one diff, with that round's number."""

    def __init__(self, monkeypatch, clock, symbols, period, product="spot"):
        self.clock, self.symbols, self.period, self.product = clock, symbols, period, product
        self.origin, self.number, self.asked = clock.time(), 100, 0
        self.unsent = set()
        self.fault, self.fails_at = None, None
        self.network = Network(clock, self._answer, self._accept, LATENCY)
        clock.loop.call_at(period, self._round)
        client = getattr(binancekit, product.title())
        monkeypatch.setattr(stream, "open_client", lambda *_: client(**self.network.options))
        # Waiting for the disk takes real time, and shows nothing here.
        system = vars(os) | {"write": self._write, "fsync": id}
        monkeypatch.setattr(file, "os", SimpleNamespace(**system))

    def record(self, output, seconds, *more, fault=None, books=True):
        """With a `fault`, the first write after `seconds` is torn by it."""
        self.fault, self.fails_at = fault, self.clock.time() + seconds
        words = ["stream", "-o", str(output), "--product", self.product, "--limit", "20", *more]
        words += [f"{symbol.lower()}@aggTrade" for symbol in self.symbols]
        words += ["--book", ",".join(self.symbols)] if books else []
        words += [] if fault else ["--seconds", str(seconds)]
        try:
            return CliRunner().invoke(app, words, catch_exceptions=False)
        except Killed:
            return None

    def later(self, seconds, action):
        self.clock.loop.call_later(seconds, action)

    def drop(self):
        for peer in self.network.peers:
            peer.close(None)

    def sent_at(self, number):
        return round((self.origin + (number - 100) * self.period) * 1000)

    def _write(self, descriptor, data):
        if self.fault is None or self.clock.time() < self.fails_at:
            return os.write(descriptor, data)
        os.write(descriptor, data[: len(data) * 2 // 3])
        raise Killed if self.fault == "kill" else OSError(errno.ENOSPC, "No space left on device")

    def _answer(self, request):
        self.asked += 1
        if request.url.params["symbol"] not in self.symbols:
            return httpx.Response(400, json={"code": -1121, "msg": "Invalid symbol."})
        bids, asks = book_after(self.number)
        return {"lastUpdateId": self.number, "E": 1, "T": 1, "bids": bids, "asks": asks}

    def _accept(self, peer):
        peer.topics = set(peer.url.params.get("streams", "").split("/"))

        def on_message(message):
            request = json.loads(message)
            change = set.update if request["method"] == "SUBSCRIBE" else set.difference_update
            change(peer.topics, request["params"])
            peer.send({"result": None, "id": request["id"]})

        peer.on_message = on_message

    def _round(self):
        number = self.number = self.number + 1
        self.clock.loop.call_at((number - 99) * self.period, self._round)
        time, (at, quantity) = self.sent_at(number), level(number)
        chain = f'"T":{time},"pu":{number - 1},' if self.product == "usdm" else ""
        best = ',"M":true' if self.product == "spot" else ""
        events = {
            "depth@100ms": f'"e":"depthUpdate","E":{time},"U":{number},"u":{number},{chain}'
            f'"b":[["{99 - at}.25","{quantity}"]],"a":[["{101 + at}.25","{quantity}"]]',
            "aggTrade": f'"e":"aggTrade","E":{time},"a":{number},"p":"100.25","q":"1",'
            f'"f":{number},"l":{number},"T":{time},"m":true{best}',
        }
        for peer in self.network.peers if number not in self.unsent else ():
            for symbol in self.symbols:
                for name, event in events.items():
                    if (topic := f"{symbol.lower()}@{name}") in peer.topics:
                        peer.send(f'{{"stream":"{topic}","data":{{{event},"s":"{symbol}"}}}}')

    def check(self, folder):
        """Every event is there once or lies in a gap, and each file alone gives the true books."""
        numbers, gaps, books = {}, {}, 0
        for path in files_in(folder):
            opened, diffs = set(), 0
            for line in map(json.loads, lines_of(path)):
                if gap := line.get("gap"):
                    for topic in gap["topics"]:
                        gaps.setdefault(topic, []).append((gap["start"], gap["end"]))
                elif "snapshot" in line:
                    opened.add(line["snapshot"]["topic"])
                else:
                    number = line["data"].get("u") or line["data"]["a"]
                    numbers.setdefault(line["stream"], []).append(number)
                    assert abs(line["received"] - self.sent_at(number) - LATENCY * 1000) <= 2
                    if "depth" in line["stream"]:
                        diffs += 1
                        assert line["stream"] in opened, f"{path} has a diff before its snapshot"
            for book in replay_books(path, levels=None) if opened else ():
                if not isinstance(book, Gap):
                    true = [
                        [tuple(map(Decimal, x)) for x in side]
                        for side in book_after(book.update_id)
                    ]
                    assert [book.bids(), book.asks()] == true
                    books, diffs = books + 1, diffs - 1
            assert diffs <= 0, f"{path} has diffs that make no book"
        lost = 0
        for topic, seen in numbers.items():
            assert seen == sorted(set(seen)), f"{topic} has a repeat"
            for number in set(range(seen[0], seen[-1])).difference(seen):
                assert any(a <= self.sent_at(number) <= b for a, b in gaps.get(topic, ())), topic
                lost += 1
        events = sum(map(len, numbers.values()))
        return SimpleNamespace(
            topics=len(numbers), events=events, lost=lost, books=books, gaps=gaps
        )


def files_in(folder):
    return sorted(path for path in folder.rglob("*") if path.is_file())

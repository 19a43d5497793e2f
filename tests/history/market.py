"""A small exchange whose archive and REST a test writes line by line. It is not the simulator."""

import hashlib
import re

import httpx

from binancekit.wire.times import MONTHS
from tests.history.samples import DAY, MARCH, MINUTE, at, zipped

KINDS = {"agg_trades": "aggTrades", "trades": "trades", "klines": "klines"}


class Market(httpx.MockTransport):
    """`trades` are pairs of id and time. `files` maps a file's date to its lines, or to None."""

    def __init__(self, kind, trades, spot=True, refusal=None, has_klines=False):
        super().__init__(self._answer)
        self.kind, self.trades, self.spot = kind, trades, spot
        self.refusal, self.has_klines = refusal, has_klines
        self.files, self.calls = {}, []

    def line(self, id, time, quantity=4):
        if self.kind == "klines":
            return ",".join(map(str, _kline(time, 1)))
        middle = f"{id},{id}" if self.kind == "agg_trades" else "40"
        return f"{id},10,{quantity},{middle},{time},true" + ",true" * self.spot

    def lines(self, date):
        start = at(date if len(date) > 7 else f"{date}-01")
        end = start + DAY if len(date) > 7 else MONTHS.ceil(start + 1)
        return [self.line(id, time) for id, time in self.trades if start <= time < end]

    def _answer(self, request):
        path = request.url.path
        if found := re.search(r"-([0-9]{4}-[0-9-]+)\.zip", path):
            lines = self.files.get(found[1], self.lines(found[1]) or None)
            if lines is None:
                return httpx.Response(404)
            body = zipped("\n".join(lines))
            digest = hashlib.sha256(body).hexdigest().encode()
            return httpx.Response(200, content=digest if path.endswith("SUM") else body)
        self.calls.append(path.rpartition("/")[2])
        query = {key: int(value) for key, value in request.url.params.items() if value.isdecimal()}
        first, last = query.get("startTime", 0), query.get("endTime", 2**62)
        if self.calls[-1] == "klines" and self.has_klines:
            minutes = {time - time % MINUTE for _, time in self.trades}
            opens = range(first, last + 1, MINUTE)[: query["limit"]]
            return httpx.Response(200, json=[_kline(time, int(time in minutes)) for time in opens])
        if self.refusal:
            return httpx.Response(400, json={"code": self.refusal, "msg": "Invalid symbol."})
        found = [t for t in self.trades if first <= t[1] <= last and t[0] >= query.get("fromId", 0)]
        return httpx.Response(200, json=[self._row(*t) for t in found[: query["limit"]]])

    def _row(self, id, time):
        if self.calls[-1] == "klines":
            return _kline(time, 1)
        if self.calls[-1] == "aggTrades":
            return {"a": id, "p": "10", "q": "4", "f": id, "l": id, "T": time, "m": True, "M": True}
        flags = {"isBuyerMaker": True, "isBestMatch": True}
        return dict(id=id, price="10", qty="4", quoteQty="40", baseQty="40", time=time, **flags)


def _kline(time, trades):
    return [time, "10", "10", "10", "10", "4", time + MINUTE - 1, "40", trades, "0", "0", "0"]


def steady(every, days, rise=1, start=MARCH):
    return [(100 + n * rise, t) for n, t in enumerate(range(start, start + days * DAY, every))]

"""Answers requests: checks their timestamps, counts their weight, and finds their routes."""

from collections import Counter
from dataclasses import dataclass

from tests.explorer.exchange.desk import Desk
from tests.explorer.exchange.listings import exchange_info
from tests.explorer.exchange.records import Refusal
from tests.explorer.exchange.routes import Route

_WEIGHT_LIMITS = {"api": 6000, "fapi": 2400, "dapi": 2400, "eapi": 2400, "papi": 6000}
_SAPI_LIMIT = 12_000
ORDER_LIMITS = {"spot": 100, "usdm": 300, "coinm": 300}  # in ten seconds


class NotModelled(Exception):
    """The client made a request that the model must learn."""


@dataclass(eq=False)
class Request:
    method: str
    path: str
    params: dict
    sent_at: float
    process: object
    call: object = None  # the bot's call that sent it
    route: Route = None
    acted_on: list | None = None  # the orders that it changed, once it has

    @property
    def name(self):
        return self.call.name if self.call else ""

    @property
    def pool(self):
        """Each /sapi endpoint has a budget of its own."""
        root = self.path.split("/")[1]
        return self.path if root == "sapi" else root

    def __str__(self):
        hidden = ("signature", "timestamp", "apiKey")
        shown = " ".join(f"{k}={v}" for k, v in self.params.items() if k not in hidden)
        return f"{self.method} {self.path} {shown}".rstrip()


class Server:
    def __init__(self, venue, ledger, streams, clock):
        self.used = Counter()  # by pool and minute
        self._venue, self._ledger, self._streams, self._clock = venue, ledger, streams, clock

    def route_of(self, request):
        if route := self._venue.routes.get(f"{request.method} {request.path}"):
            return route
        if request.path.endswith("/time"):
            return Route("time", 1, lambda _: {"serverTime": self._clock()})
        if request.path.endswith("api/v1/exchangeInfo"):
            return Route("symbols", 1, lambda r: exchange_info(self._ledger, r.pool, self._clock()))
        if request.path == self._venue.listen_key:
            return Route("stream", 1, self._streams.listen_key_call)
        raise NotModelled(str(request))

    def charge(self, request):
        """Return the weight that the request's pool has used this minute, and its limit."""
        weight, window = request.route.weight, (request.pool, self._clock() // 60_000)
        self.used[window] += weight(request.params) if callable(weight) else weight
        return self.used[window], _WEIGHT_LIMITS.get(request.pool, _SAPI_LIMIT)

    def answer(self, request, lag=0.0):
        """Return a status and a body. A read shows the account as it was `lag` seconds ago."""
        route, params, now = request.route, request.params, self._clock()
        try:
            if "timestamp" in params:
                age = now - int(params["timestamp"])
                if not -1000 < age <= float(params.get("recvWindow", 5000)):
                    raise Refusal(-1021, "Timestamp for this request is outside of the recvWindow.")
            if (market := route.market) is None:
                return 200, route.answer(request)
            if params.get("isIsolated", "").upper() == "TRUE":
                market = self._venue.market("isolated")
            body = route.answer(Desk(self._ledger, market, request, now, now - int(lag * 1000)))
        except Refusal as refusal:
            return refusal.status, {"code": refusal.code, "msg": refusal.message}
        return 200, body

"""The products that have a live account. A new one needs an entry here, and its routes."""

from dataclasses import dataclass, replace

from tests.explorer.exchange import routes
from tests.explorer.exchange.records import DAY, Market

_PAIRS = ("BTCUSDT", "ETHUSDT", "BNBUSDT")
_CONTRACT = {"trade_window": 7 * DAY, "keeps_trades": 90 * DAY, "keeps_unfilled": 3 * DAY}

_SPOT = Market("spot", "cash", _PAIRS, trade_window=DAY)
_CROSS = replace(_SPOT, name="cross")
_ISOLATED = replace(_SPOT, name="isolated", symbols=_PAIRS[:1])
_USDM = Market("usdm", "futures", _PAIRS, has_stops=True, **_CONTRACT)
_COINM = replace(_USDM, name="coinm", symbols=("BTCUSD_PERP", "ETHUSD_PERP", "BTCUSD_270625"))
_CALLS = ("BTC-271231-90000-C", "BTC-271231-95000-C", "ETH-271231-3000-C")
_OPTIONS = Market("options", "options", _CALLS, keeps_trades=90 * DAY, keeps_unfilled=3 * DAY)
_UM = replace(_USDM, name="um", label="um")
_CM = replace(_COINM, name="cm", label="cm", trade_window=DAY)
_MARGIN = replace(_SPOT, name="margin", label="margin")


@dataclass(frozen=True)
class Venue:
    client: str
    markets: tuple[Market, ...]  # those that the live account covers
    routes: dict
    listen_key: str | None  # its path; spot subscribes instead
    neighbours: tuple[Market, ...] = ()  # other accounts whose events share the stream

    @property
    def every_market(self):
        return self.markets + self.neighbours

    def market(self, name):
        return next(market for market in self.every_market if market.name == name)


_MARGIN_ROUTES = routes.margin_routes(_CROSS, _ISOLATED)
_MARGIN_KEY = "/sapi/v2/margin/listen-key"
VENUES = {
    "spot": Venue("Spot", (_SPOT,), routes.spot_routes(_SPOT), None),
    "cross": Venue("Margin", (_CROSS,), _MARGIN_ROUTES, _MARGIN_KEY, (_ISOLATED,)),
    "isolated": Venue("Margin", (_ISOLATED,), _MARGIN_ROUTES, _MARGIN_KEY, (_CROSS,)),
    "usdm": Venue(
        "Usdm", (_USDM,), routes.futures_routes(_USDM, "/fapi/v1", "/fapi/v3"), "/fapi/v1/listenKey"
    ),
    "coinm": Venue(
        "Coinm",
        (_COINM,),
        routes.futures_routes(_COINM, "/dapi/v1", "/dapi/v1"),
        "/dapi/v1/listenKey",
    ),
    "options": Venue("Options", (_OPTIONS,), routes.options_routes(_OPTIONS), "/eapi/v1/listenKey"),
    "portfolio": Venue(
        "Portfolio",
        (_UM, _CM, _MARGIN),
        routes.portfolio_routes(_UM, _CM, _MARGIN),
        "/papi/v1/listenKey",
    ),
}

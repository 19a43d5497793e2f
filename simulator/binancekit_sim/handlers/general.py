"""Connectivity, exchange information and listen keys."""

from ..contract.catalog import product_names
from ..gateway.calls import Call, handles
from ..values import Json

_EVERY_PRODUCT = " ".join(product_names())


@handles(_EVERY_PRODUCT, "ping")
def ping(call: Call) -> Json:
    return {}


@handles(_EVERY_PRODUCT, "serverTime")
def server_time(call: Call) -> Json:
    return {"serverTime": call.now}


@handles("spot usdm coinm", "exchangeInfo")
def exchange_info(call: Call) -> Json:
    symbols = [market.listing.info for market in call.markets]
    if status := call.params.get("symbolStatus"):
        symbols = [info for info in symbols if info["status"] == status]
    reply = {
        "timezone": "UTC",
        "serverTime": call.now,
        "rateLimits": call.exchange.limiter.describe(call.product),
        "exchangeFilters": [rule for rule in call.venue.filters if "asset" not in rule],
        "symbols": symbols,
    }
    if call.venue.sor_groups:
        reply["sors"] = [
            {"baseAsset": group[0].listing.base, "symbols": [market.symbol for market in group]}
            for group in call.venue.sor_groups
        ]
    if call.product == "usdm":
        reply["futuresType"] = "U_MARGINED"
        reply["assets"] = [
            {"asset": asset, "marginAvailable": True, "autoAssetExchange": "-10000"}
            for asset in sorted({info["marginAsset"] for info in symbols})
        ]
    return reply


@handles("spot usdm coinm options", "newListenKey")
def new_listen_key(call: Call) -> Json:
    return {"listenKey": call.exchange.listen_keys.open(call.desk).value}


@handles("spot usdm coinm", "renewListenKey")
def renew_listen_key(call: Call) -> Json:
    key = call.exchange.listen_keys.renew(call.desk, call.params.get("listenKey"))
    return {"listenKey": key.value} if call.venue.is_futures else {}


@handles("spot usdm coinm options", "closeListenKey")
def close_listen_key(call: Call) -> Json:
    call.exchange.listen_keys.close(call.desk, call.params.get("listenKey"))
    return {}

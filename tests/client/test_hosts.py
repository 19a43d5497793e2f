"""Which host each surface goes to. The URLs are only computed: nothing here connects."""

import pytest

from binancekit.archives import prefetch as supply
from binancekit.client import context_of
from binancekit.config.settings import Settings
from binancekit.support.registry import generated

SPOT = "wss://stream.binance.com:9443", "wss://ws-api.binance.com/ws-api/v3"
USDM_TEST = "wss://demo-fstream.binance.com", "wss://testnet.binancefuture.com/ws-fapi/v1"
COINM_TEST = "wss://demo-dstream.binance.com", "wss://testnet.binancefuture.com/ws-dapi/v1"
DOCUMENTED = [
    ("spot", "live", "api.binance.com", *SPOT),
    ("spot", "data", "data-api.binance.vision", "wss://data-stream.binance.vision", None),
    (
        "spot",
        "us",
        "api.binance.us",
        "wss://stream.binance.us:9443",
        "wss://ws-api.binance.us/ws-api/v3",
    ),
    (
        "spot",
        "demo",
        "demo-api.binance.com",
        "wss://demo-stream.binance.com",
        "wss://demo-ws-api.binance.com/ws-api/v3",
    ),
    ("usdm", "demo", "demo-fapi.binance.com", *USDM_TEST),
    ("usdm", "testnet", "testnet.binancefuture.com", *USDM_TEST),
    ("coinm", "demo", "demo-dapi.binance.com", *COINM_TEST),
    ("coinm", "testnet", "testnet.binancefuture.com", *COINM_TEST),
    ("margin", "live", "api.binance.com", "wss://fstream.binance.com", None),
]


def settings_of(product, **options):
    return Settings(generated(product, "operations").PRODUCT, **options)


@pytest.mark.parametrize(("product", "env", "host", "streams", "ws_api"), DOCUMENTED)
def test_an_environment_and_its_rest_host_name_the_same_sockets(
    build, product, env, host, streams, ws_api
):
    for options in ({"env": env}, {"base_url": f"https://{host}"}):
        settings = build(product.title(), **options)._settings
        assert (settings.env, settings.rest_url) == (env, f"https://{host}")
        assert settings.stream_url == streams
        if ws_api:
            assert settings.ws_api_url == ws_api
        else:
            with pytest.raises(ValueError, match="no WebSocket API"):
                _ = settings.ws_api_url


@pytest.mark.parametrize("host", ["api1", "api2", "api3", "api4", "api-gcp", "API1"])
@pytest.mark.parametrize("end", ["", "/", ":443"])
def test_another_live_host_takes_only_rest(host, end):
    url = f"https://{host}.binance.com{end}"
    spot = settings_of("spot", base_url=url)
    assert (spot.rest_url, spot.stream_url, spot.ws_api_url) == (url.lower().rstrip("/"), *SPOT)
    assert settings_of("margin", base_url=url).stream_url == "wss://fstream.binance.com"


def test_a_documented_host_outranks_env():
    assert settings_of("spot", env="testnet", base_url="https://api1.binance.com").env == "live"


@pytest.mark.parametrize("host", ["venue.example", "api.binance.com.example"])
def test_any_other_origin_serves_every_surface(host):
    spot = settings_of("spot", env="us", base_url=f"https://{host}")
    assert (spot.env, spot.stream_url) == ("us", f"wss://{host}")
    assert spot.ws_api_url == f"wss://{host}/ws-api/v3"


@pytest.mark.parametrize(
    ("options", "origins"),
    [
        ({"env": "data"}, ["https://data.binance.vision"]),
        ({"base_url": "https://api1.binance.com"}, ["https://data.binance.vision"]),
        ({"base_url": "https://testnet.binance.vision"}, []),
        ({"base_url": "https://venue.example"}, ["https://venue.example"]),
    ],
)
def test_archives_come_from_their_own_host(build, monkeypatch, options, origins):
    asked = []
    monkeypatch.setattr(supply, "Host", lambda origin, *_: asked.append(origin))
    monkeypatch.setattr(supply, "Cache", lambda *_: None)
    supply.open_prefetcher(
        context_of(build(**options)), "klines", {"symbol": "BTCUSDT", "interval": "1m"}, {}
    )
    assert asked == origins

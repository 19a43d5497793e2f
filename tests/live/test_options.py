"""Options are declared once, and their checks and their help follow from that."""

import pydoc

import pytest

import binancekit
from binancekit.live import keywords

METHODS = {
    "subscribe": (keywords.SubscribeOptions, ["btcusdt@aggTrade"]),
    "user_events": (keywords.UserEventOptions, []),
    "ws_api": (keywords.WsApiOptions, []),
    "order_book": (keywords.BookOptions, ["BTCUSDT"]),
    "live_account": (keywords.AccountOptions, []),
}


@pytest.mark.parametrize("client", ["Spot", "AsyncUsdm"])
@pytest.mark.parametrize("name", METHODS)
def test_each_option_is_explained_and_checked(client, name):
    method = getattr(getattr(binancekit, client)("k", "s", base_url="http://127.0.0.1:9"), name)
    declared, arguments = METHODS[name]
    text = pydoc.render_doc(method)
    for option in declared.__annotations__:
        assert f" {option}: " in text
        if option != "raw":
            with pytest.raises((TypeError, ValueError), match=option):
                method(*arguments, **{option: -1})
    with pytest.raises(TypeError, match=r"option 'nope'; there are .*ping_interval"):
        method(*arguments, nope=1)


def test_help_gives_each_methods_own_default():
    assert "pinged. Default: 10.0." in binancekit.Spot.subscribe.__doc__
    assert "pinged. Default: 2.0." in binancekit.Spot.order_book.__doc__

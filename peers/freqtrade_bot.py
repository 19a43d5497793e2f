"""Stock freqtrade in live mode. It buys, sets a stop, and sells once a file named `leave` exists.

Run as `python peers/freqtrade_bot.py URL PRODUCT KEY SECRET`, in an empty folder. Nothing of
freqtrade or ccxt is patched: a second configuration file changes the URLs, as in the guide.
"""

import contextlib
import json
import runpy
import sys
from pathlib import Path

from loopback import guard

STRATEGY = """
from pathlib import Path
from freqtrade.strategy import IStrategy

class BuyAndWait(IStrategy):
    timeframe, stoploss, minimal_roi = "5m", -0.02, {}
    order_types = dict.fromkeys(("entry", "exit", "stoploss"), "limit")
    order_types["stoploss_on_exchange"] = True

    def populate_indicators(self, dataframe, metadata):
        return dataframe

    def populate_entry_trend(self, dataframe, metadata):
        return dataframe.assign(enter_long=1)

    def populate_exit_trend(self, dataframe, metadata):
        return dataframe.assign(exit_long=0)

    def confirm_trade_entry(self, *args, **kwargs):
        return not Path("leave").exists()

    def custom_exit(self, *args, **kwargs):
        return Path("leave").exists()
"""
URLS = Path(__file__).parent.parent / "examples" / "ccxt" / "gateway_urls.py"
MODES = {"spot": {}, "usdm": {"trading_mode": "futures", "margin_mode": "isolated"}}
PAIRS = {"spot": ["BTC/USDT", "ETH/USDT"], "usdm": ["BTC/USDT:USDT"]}


def configuration(product, key, secret):
    pricing = {"price_side": "other", "use_order_book": True, "order_book_top": 1}
    return MODES[product] | {
        "dry_run": False,
        "initial_state": "running",
        "max_open_trades": 2,
        "stake_currency": "USDT",
        "stake_amount": 1000,
        "entry_pricing": pricing,
        "exit_pricing": pricing,
        "pairlists": [{"method": "StaticPairList"}, {"method": "DelistFilter"}],
        "internals": {"process_throttle_secs": 1},
        "db_url": "sqlite:///trades.sqlite",
        "exchange": {
            "name": "binance",
            "key": key,
            "secret": secret,
            "pair_whitelist": PAIRS[product],
        },
    }


def trade():
    guard()
    from freqtrade.main import main

    strategies = Path("user_data", "strategies")
    strategies.mkdir(parents=True)
    (strategies / "buy_and_wait.py").write_text(STRATEGY)
    Path("config.json").write_text(json.dumps(configuration(*sys.argv[2:])))
    with open("gateway.json", "w") as file, contextlib.redirect_stdout(file):
        runpy.run_path(str(URLS), run_name="__main__")  # it reads our first argument
    main(["trade", "-c", "config.json", "-c", "gateway.json", "--strategy", "BuyAndWait"])


trade()

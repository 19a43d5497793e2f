"""Stock freqtrade in live mode. It buys, sets a stop, and sells once a file named `leave` exists.

Run as `python peers/freqtrade_bot.py URL PRODUCT KEY SECRET`, in an empty folder. Nothing of
freqtrade or ccxt is patched: the URLs are changed in the configuration, as a user changes them.
"""

import json
import sys
from pathlib import Path

from loopback import ccxt_urls, guard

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
MODES = {"spot": {}, "usdm": {"trading_mode": "futures", "margin_mode": "isolated"}}
PAIRS = {"spot": ["BTC/USDT", "ETH/USDT"], "usdm": ["BTC/USDT:USDT"]}


def configuration(origin, product, key, secret):
    import ccxt.pro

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
            "ccxt_config": {"urls": {"api": ccxt_urls(ccxt.pro.binance().urls["api"], origin)}},
        },
    }


def trade():
    guard()
    from freqtrade.main import main

    strategies = Path("user_data", "strategies")
    strategies.mkdir(parents=True)
    (strategies / "buy_and_wait.py").write_text(STRATEGY)
    Path("config.json").write_text(json.dumps(configuration(*sys.argv[1:])))
    main(["trade", "--config", "config.json", "--strategy", "BuyAndWait"])


trade()

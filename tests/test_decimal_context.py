"""No amount depends on the program's decimal context.

The context here holds one digit and traps every signal, so any operator on an amount raises.
"""

import decimal
import sys
from contextlib import contextmanager
from decimal import Decimal

import pytest

from binancekit import InvalidOrder, Spot
from binancekit.cli.chart import candles
from binancekit.support.exact import exactly
from tests.support import LIMIT_BUY, run


@contextmanager
def hostile():
    signals = list(decimal.getcontext().traps)
    with decimal.localcontext(decimal.Context(1, "ROUND_UP", -1, 1, 1, 1, [], signals)):
        yield


def test_a_marked_function_is_exact_and_restores_the_callers_context():
    @exactly
    def total(*amounts):
        return sum(amounts)

    with hostile():
        assert total(Decimal("10000.12332655"), Decimal("1e-8")) == Decimal("10000.12332656")
        with pytest.raises(TypeError):
            total("text")
        assert decimal.getcontext().prec == 1


def test_orders_rules_and_recoveries(sim, connect, tmp_path):
    with hostile():
        spot = connect(journal=f"file:{tmp_path}/bot.db", recv_window="5000.125")
        rules = spot.rules("BTCUSDT")
        assert rules.round_price("60000.127", "down") == Decimal("60000.12")
        assert rules.round_quantity(0.0123456) == Decimal("0.01234")
        with pytest.raises(InvalidOrder, match=r"nearest valid price is 58000\.12"):
            rules.check(side="BUY", type="LIMIT", price="58000.123", quantity=1)
        sim.inject("reset_after", on="POST /api/v3/order")
        order = spot.new_order("BTCUSDT", "BUY", "MARKET", quantity="0.01234", idempotency_key="a")
        assert order.recovered
        assert order.fills
        spot.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY)
        sim.inject("reset_after", on="POST /sapi/v1/capital/withdraw/apply")
        assert connect("Wallet").withdraw("USDT", "there", "20.125", withdraw_order_id="w").id


def test_books_history_and_the_simulators_controls(sim):
    with hostile(), Spot(sim.api_key, sim.secret, base_url=sim.url) as spot:
        sim.set_price("BTCUSDT", "60123.45")
        sim.set_balance("USDT", "10000.12332655")
        sim.lag_reads(0.125)
        sim.delay_events(0.125)
        sim.clear_faults()
        assert spot.account().balance("USDT").free == Decimal("10000.12332655")
        assert candles(list(spot.history.klines("BTCUSDT", "1m", last=20)), 80, 10)
        with spot.order_book("BTCUSDT") as book:
            assert book.best_bid.price < book.mid < book.best_ask.price
            assert book.spread > 0
        sim.announce_shutdown(12.5)


@pytest.mark.slow
def test_the_whole_tour_with_every_threads_context_changed():
    """Threads, and any `Context()` that leaves a setting out, start from `DefaultContext`."""
    program = (
        "import decimal, runpy, sys; default = decimal.DefaultContext;"
        "default.prec, default.rounding, default.Emin, default.Emax = 1, 'ROUND_UP', -1, 1;"
        "default.traps = dict.fromkeys(default.traps, True); decimal.setcontext(default);"
        "sys.argv[1:] = ['demo']; runpy.run_module('binancekit', run_name='__main__')"
    )
    assert "live account" in run(sys.executable, "-c", program)

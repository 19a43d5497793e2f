"""The options that the tests trade, and how they place an order."""

START = 1_798_113_600_000  # 2026-12-24 12:00 UTC
UNTIL_EXPIRY = 20 * 3600
LONG = "BTC-301227-60000-C"
CALL, PUT = "BTC-261225-60000-C", "BTC-261225-60000-P"
ORDER = "/eapi/v1/order"


def place(options, side="BUY", price=1500, quantity="0.1", symbol=LONG, **terms):
    return options.new_order(symbol, side, "LIMIT", quantity, price=price, **terms)

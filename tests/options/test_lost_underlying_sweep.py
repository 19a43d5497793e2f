"""A cancel by underlying whose reply is lost is finished for that underlying alone."""

from tests.options.terms import LONG, place


def test_only_the_named_underlying_is_swept(sim, options, clock):
    place(options)
    clock.sleep(5)  # this exchange's clock stands still, and the order must predate the cancel
    for underlying, left in (("ETHUSDT", 1), ("BTCUSDT", 0)):
        sim.inject("reset_before", on="DELETE /eapi/v1/allOpenOrdersByUnderlying")
        options.cancel_underlying_orders(underlying)
        assert len(options.open_orders(LONG)) == left

"""A sender that ends in doubt does not undo what another process has found out meanwhile."""

import pytest

from binancekit import OutcomeUnknown, Spot
from tests.journal.test_keys import ORDER, buy


def test_a_late_doubt_leaves_a_settled_entry_alone(sim, path, on_file):
    found = []

    def settle_elsewhere(record):
        if getattr(record, "method", None) == "POST":
            found.extend(map(other.settle, other.unsettled()))
            sim.inject("lag", on="GET /api/v3/order", times=None)

    with Spot(sim.api_key, sim.secret, base_url=sim.url, journal=f"file:{path}") as other:
        sim.inject("reset_after", on=ORDER)
        with pytest.raises(OutcomeUnknown):
            buy(on_file(reconcile_timeout=0, hooks=[settle_elsewhere]))
        assert other.unsettled() == []
        assert [buy(other)] == found
    assert len(sim.orders()) == 1

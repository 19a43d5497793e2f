"""When the account may say that it is in sync, and that no fill comes twice as time passes."""

import pytest
from msgspec.structs import replace

from binancekit.account import Fill
from binancekit.account.rows import Listed
from tests.account.desks import only
from tests.account.test_machine import Rig, fill


@pytest.mark.parametrize("outage", [1, 600])
def test_a_read_from_just_after_an_outage_is_not_trusted(outage):
    rig = Rig().run(10)
    rig.outage(outage)
    back, missed = rig.now, fill(7, rig.exchange() - 1)
    for tenths in range(1, 50):
        if tenths == 9:  # until now, reads showed the account as it was before the fill
            rig.fills, rig.known = [missed], [rig.order("FILLED", 1)]
        rig.now = back + tenths / 10 - 1
        rig.run(1)
        assert rig.machine.trouble or only(Fill, rig.told()) == [missed]
    assert rig.machine.trouble is None


def test_an_audit_that_gets_no_answer_ends_the_sync():
    rig = Rig().run(10)
    assert rig.machine.trouble is None
    unanswered = []
    for _ in range(120):
        rig.now += 1
        unanswered += rig.machine.advance(rig.now, 4)
    assert "overdue" in rig.machine.trouble
    for read in unanswered:
        rig.machine.answered(read, [], rig.now)
    assert rig.run(10).machine.trouble is None


class FillsWholeOrders(Rig):
    """Each fill is the whole of an order."""

    def answer(self, read):
        if read.order and read.reader.feed.gives == "orders":
            return [Listed(replace(self.order("FILLED", 1), order_id=read.order.order_id), None)]
        return super().answer(read)


def test_a_fill_in_the_very_millisecond_from_which_trades_are_reread_comes_once():
    rig = FillsWholeOrders().run(3)
    for number in range(1, 100):  # audits begin on whole seconds, so some fill is on each edge
        rig.fills.append(fill(number, rig.exchange(), order_id=number))
        rig.run(1)
    rig.outage(3600)  # by its end the orders are forgotten, and no longer vouch for their fills
    assert only(Fill, rig.run(10).told()) == rig.fills

"""The pager fills in the times, size and page where an operation requires them."""

from urllib.parse import parse_qsl

import pytest

from binancekit_sim import Simulator

MADE = 1766000000000  # the time of the spec's example rows


@pytest.mark.parametrize("build", ["sync"], indirect=True)
@pytest.mark.parametrize(
    ("method", "arguments", "size"),
    [
        ("managed_transfers_for_investor", ["a@example.com"], {"limit": "500"}),
        ("my_managed_transfers", [], {"limit": "500"}),
        ("moved_positions", ["BTCUSDT"], {"rows": "100"}),
    ],
)
def test_required_paging_parameters_need_not_be_given(build, method, arguments, size):
    with Simulator(tick=None, examples=True) as sim:
        client = build("SubAccount", api_key=sim.api_key, secret=sim.secret, base_url=sim.url)
        rows = list(getattr(client.history, method)(*arguments, MADE, MADE + 10))
        query = dict(parse_qsl(sim.requests[-1].query))
    assert len(rows) == 1
    expected = {"startTime": str(MADE), "endTime": str(MADE + 10), "page": "1", **size}
    assert expected.items() <= query.items()

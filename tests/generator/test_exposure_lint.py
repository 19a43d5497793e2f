"""An operation that trades must say where its size and price stand."""

import pytest

from generator.lint import exposure, load_specs
from generator.paths import SPEC


@pytest.mark.parametrize(
    ("stated", "complaint"),
    [
        (None, "needs x-binance-exposure"),
        ({"orders": [{"quantity": "qty"}]}, "'qty' is not a parameter"),
        ({"orders": [{"quantity": "baseAmount"}]}, "'quoteAmount' is a size or a price"),
        ({"kind": "orders"}, "`orders` goes with"),
    ],
)
def test_a_gap_is_refused(stated, complaint):
    [spec] = load_specs(SPEC, ["convert"])
    spec.by_id["newLimitOrder"].data["x-binance-exposure"] = stated
    assert any(complaint in problem for problem in exposure.check(spec))

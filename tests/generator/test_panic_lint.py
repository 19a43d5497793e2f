"""A step of the panic button cannot name what its operations lack."""

from generator.lint import load_specs, panic
from generator.paths import SPEC

WRONG = [
    ({"cancel": "cancelIt"}, "'cancelIt' is not an operation"),
    ({"id": "quoteId"}, "'quoteId' is not a parameter of cancelOrder"),
    ({"rows": "orders"}, "'orders' is not a field of openOrders"),
    ({"quantity": "amount"}, "'amount' is not a field of openOrders"),
]


def test_a_wrong_name_is_refused():
    [spec] = load_specs(SPEC, ["convert"])
    entries = spec.source.entries("x-binance-panic")
    right = entries["orders"]
    for change, complaint in WRONG:
        entries["orders"] = type(right)("", right.data | change)
        assert any(complaint in problem for problem in panic.check(spec))

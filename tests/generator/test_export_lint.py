"""A source of the export cannot name what its operation lacks."""

import pytest

from generator.lint import export, load_specs
from generator.paths import SPEC


@pytest.mark.parametrize(
    ("change", "complaint"),
    [
        ({"read": "pairs"}, "is not a paged operation"),
        ({"calls": [{"kind": 1}]}, "'kind' is not a parameter"),
        ({"fields": {"quantity": "toAmt"}}, "'toAmt' is not a field of the row"),
        ({"values": {"colour": "red"}}, "'colour' is not a column"),
        ({"effects": [{"is": "credit"}]}, "'amount' is not a column that this source fills"),
        ({"activity": ["income"]}, "'income' is not a source"),
    ],
)
def test_a_wrong_name_is_refused(change, complaint):
    [spec] = load_specs(SPEC, ["convert"])
    entry = spec.source.entries("x-binance-export")["conversions"]
    spec.source.entries("x-binance-export")["conversions"] = type(entry)("", entry.data | change)
    assert any(complaint in problem for problem in export.check(spec))

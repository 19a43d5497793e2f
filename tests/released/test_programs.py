"""A program written against a release keeps working."""

import gzip
import json

import pytest

from tests.released.surface import losses, surface

CALL = {"positional": ["symbol", "side"], "named": ["symbol", "side"], "required": ["symbol"]}


def test_everything_released_is_still_offered(release):
    released = json.loads(gzip.decompress((release / "surface.json.gz").read_bytes()))
    assert len(released) > 2000
    assert list(losses(released, surface())) == []


@pytest.mark.parametrize(
    ("change", "loss"),
    [
        ({"positional": ["side", "symbol"]}, "positional arguments"),
        ({"named": ["symbol"]}, "side has gone"),
        ({"required": ["symbol", "side"]}, "side is required"),
    ],
)
def test_a_changed_signature_is_a_loss(change, loss):
    [found] = losses({"call": CALL}, {"call": CALL | change})
    assert loss in found


def test_a_lost_name_or_field_is_a_loss_and_a_new_one_is_not():
    released, current = {"Order": ["id", "price"], "ping": None}, {"Order": ["id", "side"]}
    assert list(losses(released, current)) == ["Order lacks price", "ping has gone"]

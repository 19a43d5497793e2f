import pytest

from binancekit.panic import button, closing
from tests.explorer.flatten import play, story_of


def broken_in(seeds):
    return {promise: seed for seed in seeds for promise in play(story_of(seed)).broken}


@pytest.mark.parametrize("seeds", [range(8), pytest.param(range(8, 100), marks=pytest.mark.slow)])
def test_flatten_ends_flat_and_reverses_nothing_or_raises(seeds):
    assert broken_in(seeds) == {}


@pytest.mark.slow
def test_it_would_notice_a_flatten_that_trusts_one_read(monkeypatch):
    build = button.Button.__init__
    monkeypatch.setattr(button.Button, "__init__", lambda *given: build(*given[:-1], 0))
    assert any("flatten ends flat" in broken_in([seed]) for seed in range(100))


@pytest.mark.slow
def test_it_would_notice_an_order_that_can_reverse(monkeypatch):
    part = closing._part
    monkeypatch.setattr(closing, "_part", lambda *given: part(*given) | {"reduceOnly": False})
    assert any("flatten never reverses" in broken_in([seed]) for seed in range(100))

import pytest

from binancekit.guard.claims import Claim
from tests.explorer.guarded import play, story_of

# The model gives only those fields of a spot symbol that the guard reads.
pytestmark = pytest.mark.filterwarnings("ignore::binancekit.SchemaWarning")


@pytest.mark.slow
def test_no_position_can_pass_its_limit():
    for seed in range(40):
        broken = play(story_of(seed)).broken
        assert not broken, f"`make explore ARGS='{seed} --guard'` breaks {broken}"


@pytest.mark.slow
def test_the_stories_notice_a_guard_that_ignores_orders_in_flight(monkeypatch):
    monkeypatch.setattr(Claim, "is_shown", lambda *_: True)
    assert any(play(story_of(seed)).broken for seed in range(20))

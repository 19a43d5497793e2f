import json
from pathlib import Path

import pytest

from binancekit.account import AsyncLiveAccount
from tests.explorer.__main__ import main
from tests.explorer.author import HOUR, story_of
from tests.explorer.exchange.venues import VENUES
from tests.explorer.faults import KINDS
from tests.explorer.shrinker import shrink
from tests.explorer.steps import STEPS, Kill, OtherPlaces, Pause, Start, Transfer
from tests.explorer.story import Role, Setup, Story
from tests.explorer.world import play

STORIES = sorted((Path(__file__).parent / "stories").glob("*.json"))
SEEDS = 200
_SEEDS_IN_A_TEST = 20


def assert_keeps_every_promise(story, name):
    broken = play(story).broken
    assert not broken, f"{name} breaks {broken}\n{story}"


def story_with_a_restart(venue="usdm", blocking=False):
    market = VENUES[venue].markets[0]
    trade = OtherPlaces("o1", market.name, market.symbols[0], "BUY", "MARKET", 2, 99)
    steps = Start("Ann"), Transfer(market.name, 5), trade, Pause("Ann", 1), Kill("Ann")
    role = Role("Ann", market.symbols[:1], blocking, audit_every=120, ping_interval=45)
    return Story(Setup(venue, (role,)), tuple((5, step) for step in steps))


@pytest.mark.parametrize("blocking", [False, True])
@pytest.mark.parametrize("venue", VENUES)
def test_every_product_delivers_a_fill_once_across_a_kill(venue, blocking):
    outcome = play(story_with_a_restart(venue, blocking), tracing=True)
    assert not outcome.broken
    assert sum("Ann gets Fill(" in line for line in outcome.trace) == 1


def test_a_seed_decides_everything():
    assert story_of(7) == story_of(7) != story_of(8)
    assert play(story_of(7), tracing=True) == play(story_of(7), tracing=True)


def test_stories_last_an_hour_and_use_every_step_fault_and_product():
    stories = [story_of(seed) for seed in range(SEEDS)]
    steps = [step for story in stories for _, step in story.steps]
    assert all(list(story.timed())[-1][0] >= HOUR for story in stories)
    assert {type(step).__name__ for step in steps} == set(STEPS) - {"Flatten", "Resize"}
    assert {getattr(step, "kind", None) for step in steps} >= set(KINDS)
    assert {story.setup.venue for story in stories} == set(VENUES)


@pytest.mark.slow
def test_a_fault_is_found_shrunk_and_told(monkeypatch, tmp_path, capsys):
    async def forget(account):
        pass

    monkeypatch.setattr(AsyncLiveAccount, "acknowledge", forget)
    story = shrink(story_with_a_restart(), "no fill comes twice")
    assert [type(step) for _, step in story.steps] == [Start, OtherPlaces, Kill]
    (saved := tmp_path / "saved.json").write_text(json.dumps(story.to_plain()))
    assert main(["--story", str(saved)]) == 1
    told = capsys.readouterr().out
    assert "saved breaks: no fill comes twice" in told
    assert "Ann is killed" in told


@pytest.mark.slow
@pytest.mark.parametrize("first", range(0, SEEDS, _SEEDS_IN_A_TEST))
def test_seeds_keep_every_promise(first):
    for seed in range(first, first + _SEEDS_IN_A_TEST):
        assert_keeps_every_promise(story_of(seed), f"`make explore ARGS={seed}`")


@pytest.mark.slow
@pytest.mark.parametrize("path", STORIES, ids=lambda path: path.stem)
def test_stories_that_once_failed_keep_every_promise(path):
    assert_keeps_every_promise(Story.from_plain(json.loads(path.read_text())), path.name)

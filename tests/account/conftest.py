import pytest

from tests.virtual import VirtualClock, journal_without_a_thread
from tests.virtual_sim import VirtualSimulator


@pytest.fixture
def clock():
    with VirtualClock() as virtual:
        yield virtual


@pytest.fixture
def sim(clock):
    with VirtualSimulator(clock) as simulator:
        yield simulator


@pytest.fixture
def journal(tmp_path, monkeypatch):
    journal_without_a_thread(monkeypatch)
    return f"file:{tmp_path / 'bot.db'}"

import pytest

from binancekit.user.expectations import Expectations
from tests.ws_api.harness import client, stall  # noqa: F401


@pytest.fixture(autouse=True)
def prompt_clock_checks(monkeypatch):
    monkeypatch.setattr(Expectations, "look_again_at", lambda _, now: now)

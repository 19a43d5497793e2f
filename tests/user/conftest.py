import pytest

from binancekit.user import source
from tests.ws_api.harness import client, stall  # noqa: F401


@pytest.fixture(autouse=True)
def prompt_clock_checks(monkeypatch):
    monkeypatch.setattr(source, "_CLOCK_CHECK_SECONDS", 0.01)

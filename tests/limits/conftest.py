import pytest

from tests.redis_server import RedisServer


@pytest.fixture
def redis():
    with RedisServer() as server:
        yield server


@pytest.fixture
def patient_stores(monkeypatch):
    """On a busy machine, a store that is only slow must not be taken for one that is gone."""
    monkeypatch.setattr("binancekit.limits.file_store._LOCK_SECONDS", 60)
    monkeypatch.setattr("binancekit.limits.redis_store._SOCKET_SECONDS", 60)

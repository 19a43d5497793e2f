"""What is said, and what is kept, while a shared store cannot be used."""

from binancekit.limits.file_store import FileStore
from binancekit.limits.redis_store import RedisStore
from tests.support import FakeClock

KEYS = "ip", "account"


def test_the_first_failure_is_logged_with_the_store_and_without_its_password(redis, caplog):
    store = RedisStore(f"redis://:not-the-password@127.0.0.1:{redis.port}/0")
    store.update(KEYS, lambda ip, account: None)
    assert f"the limit store redis://127.0.0.1:{redis.port}/0 is out of reach" in caplog.text
    assert "not-the-password" not in caplog.text


def test_what_a_caller_spends_alone_during_a_write_is_kept(tmp_path):
    def spend(ip, account):
        ip.counters["c"] = {0: [5, 5, 0]}

    class Overtaken(FileStore):
        def _transact(self, keys, change, urgent):
            super()._transact(keys, change, urgent)
            if pending:
                self.update_alone(KEYS, pending.pop())

    pending = [spend]
    store = Overtaken(f"file:{tmp_path}")
    store.update(KEYS, lambda ip, account: None)
    assert store.update(KEYS, lambda ip, account: ip.counters) == {"c": {0: [5, 5, 0]}}


def test_a_store_is_tried_again_after_a_pause_and_its_return_is_logged(tmp_path, caplog):
    clock, path = FakeClock(), tmp_path.resolve() / "limits.json"
    store = FileStore(f"file:{path}", clock)
    path.write_text("not a store")
    store.update(KEYS, lambda ip, account: None)
    path.unlink()
    clock.sleep(60)
    store.update(KEYS, lambda ip, account: None)
    assert caplog.messages[1:] == [f"the limit store {path} is back"]

"""The parts with no I/O, and the file of bots."""

import re

import pytest

from binancekit.config.credentials import Credentials
from binancekit.core.effects import Call, Response
from binancekit.gateway import bounds
from binancekit.gateway.backlog import Backlog
from binancekit.gateway.bots import Bots
from binancekit.gateway.cache import Cache
from binancekit.gateway.fairness import Spending, Turns
from binancekit.gateway.rights import right_for
from binancekit.support.registry import operations_of
from binancekit_api.products import PRODUCTS
from tests.support import FakeClock

REAL = Credentials("the-real-key", "the-real-secret")
BOT = '[bots.a]\napi_key = "key"\nsecret = "hush-hush"\n'


def test_connections_take_turns_however_many_reads_each_has_queued():
    turns = Turns(1)
    assert turns.enter() and not turns.enter()
    for read in ("a1", "a2", "a3", "b1", "c1", "c2"):
        turns.join(read[0], read)
    assert turns.give_up("c", "c1")
    assert [turns.leave() for _ in range(6)] == ["a1", "b1", "c2", "a2", "a3", None]
    assert not turns.give_up("a", "a1") and turns.enter()


def test_a_heavy_user_gets_a_smaller_share_until_it_has_rested():
    spending, call = Spending(0.9), Call(operations_of("spot")["account"], {}, 1)
    for party in ["greedy"] * 50 + ["modest"]:
        spending.share_of(party, 0)
        spending.add(party, call)
    assert [spending.share_of(party, 1) for party in ("greedy", "modest", "new")] == [0.9, 1, 1]
    assert spending.share_of("greedy", 1000) == 1


def test_the_cache_is_brief_and_bounded():
    cache, headers = Cache(), {"content-type": "a", "x-mbx-used-weight": "1"}
    for key in range(3):
        cache.put(key, Response(200, headers, bytes(bounds.CACHE_BYTES // 3)), 0)
    assert cache.get(0, 1) is None and cache.get(2, bounds.CACHE_SECONDS) is None
    assert cache.get(2, 1).headers == {"content-type": "a"}


def test_the_slowest_reader_is_dropped_first():
    class Reader:
        was_dropped = False

        def abort(self):
            self.was_dropped = True

    clock, readers = FakeClock(lambda _: None), [Reader() for _ in range(3)]
    backlog = Backlog(clock)
    for reader in readers:
        backlog.add(reader, bounds.UNREAD_BYTES // 2)
        clock.sleep(2)
    assert [reader.was_dropped for reader in readers] == [True, False, False]


def test_no_ordinary_right_moves_money_or_touches_keys():
    risky = re.compile(r"withdraw|transfer|borrow|loan|redeem|subscribe|giftcard|deposit", re.I)
    unlisted = set()
    for product in PRODUCTS:
        for operation in operations_of(product).values():
            right = right_for(operation)
            if operation.repeat != "safe" and risky.search(operation.path):
                assert right == "move_money", operation.path
            if re.search(r"/apiKey|api-key|subAccountApi", operation.path):
                assert right == "manage_keys", operation.path
            if right == "unlisted":
                unlisted.add(operation.name)
    assert unlisted == {"sign_tradfi_agreement", "sign_disclaimer"}  # these are for a person


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_is_read_however_it_was_saved(tmp_path, encoding):
    text = f"{BOT}[bots.a.guard]\nmax_position = {{ BTCUSDT = 0.1 }}\n".replace("\n", "\r\n")
    (path := tmp_path / "bots.toml").write_bytes(text.encode(encoding))
    bot = Bots.from_file(path, REAL).find("key")
    assert (bot.may, str(bot.guard.max_position["BTCUSDT"])) == ({"read"}, "0.1")
    assert "hush" not in repr(bot)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "a table"),
        (BOT + "[guard]\nsymbols = []", "nothing else"),
        (BOT + 'may = ["fly"]', "may must be"),
        (BOT + 'may = "read"', "may must be"),
        (BOT + "gaurd = {}", "'gaurd' is not one of"),
        (BOT + "[bots.a.guard]", "at least one rule"),
        (BOT + "[bots.a.guard]\nmax_value = 1", "not a rule"),
        (BOT + BOT.replace(".a]", ".b]"), "same api_key"),
        (BOT.replace("hush-hush", "the-real-secret"), "made up"),
        (BOT.replace("secret", "public_key"), "cannot be read"),
        (BOT.replace('"hush-hush"', "hush-hush"), "line 3"),
        (BOT.replace('"hush-hush"', "5"), "secret must be text"),
    ],
)
def test_a_bad_file_is_refused_with_its_cause_and_no_secret(tmp_path, text, cause):
    (path := tmp_path / "bots.toml").write_text(text)
    with pytest.raises(ValueError, match=cause) as caught:
        Bots.from_file(path, REAL)
    assert "hush" not in str(caught.value) and "real-secret" not in str(caught.value)

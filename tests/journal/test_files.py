"""What a journal does when its files are copied, removed, shared or oddly named."""

import shutil
import sqlite3
import sys
from pathlib import Path

import pytest
from filelock import FileLock, Timeout

from binancekit import JournalError, Spot
from binancekit.support.file_urls import location_of
from tests.journal.test_failures import execute
from tests.journal.test_keys import buy
from tests.support import keys_for, run

OTHER = """
import os, sys
from binancekit import Spot
from tests.support import LIMIT_BUY

for step in sys.argv[2:]:
    spot = Spot.from_env(journal="file:" + sys.argv[1])
    spot.unsettled()
    if step != "look":
        spot.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY, idempotency_key="shared")
    os._exit(0) if step == "die" else spot.close()
"""
LOOK = "import sqlite3, sys; db = sqlite3.connect(sys.argv[1]); db.execute('PRAGMA user_version')"


def test_a_copy_and_a_visitor_cost_no_key(sim, path, open_spot):
    spot, neighbour = open_spot(), open_spot()
    first = buy(spot, "first")
    neighbour.unsettled()
    shutil.copy(path, path.with_name("backup.db"))
    run(sys.executable, "-I", "-S", "-c", f"{LOOK}; db.close()", path)
    assert not Path(f"{path}-wal").exists()  # the visitor took itself for the last user
    assert buy(neighbour, "first") == first
    buy(spot, "second")
    count = "print(db.execute('SELECT count(*) FROM entries').fetchone()[0])"
    assert run(sys.executable, "-I", "-S", "-c", f"{LOOK}; {count}", path) == "2\n"


@pytest.mark.slow
@pytest.mark.parametrize("steps", [["look", "buy"], ["look", "die"], ["buy"], ["die"]], ids=str)
@pytest.mark.parametrize("closes", [False, True])
def test_a_key_holds_between_processes_after_a_copy(sim, path, open_spot, steps, closes):
    spot = open_spot()
    buy(spot, "first")
    shutil.copytree(path.parent, path.parent / "backup")
    run(sys.executable, "-c", OTHER, path, *steps, **keys_for(sim))
    if closes:
        spot.close()
    for key in ("shared", "first"):
        buy(spot, key)
    assert len(sim.orders()) == 2
    assert execute(path, "PRAGMA integrity_check") == [("ok",)]


@pytest.mark.parametrize("suffixes", [["-wal"], ["-shm"], ["-wal", "-shm"], ["-lock"]], ids=str)
def test_a_removed_side_file_costs_no_key(sim, path, open_spot, suffixes):
    spot = open_spot()
    first = buy(spot)
    for suffix in suffixes:
        Path(f"{path}{suffix}").unlink(missing_ok=True)
    assert (buy(spot), len(sim.orders())) == (first, 1)


def test_a_journal_that_has_lost_writes_is_refused(sim, path, open_spot):
    with open_spot() as earlier:
        buy(earlier, "first")
    backup = path.read_bytes()
    spot, neighbour = open_spot(), open_spot()
    buy(spot)
    neighbour.unsettled()
    neighbour.close()  # which also folds the log into the file
    path.write_bytes(backup)
    with pytest.raises(JournalError, match="has lost recent entries"):
        buy(spot)
    assert len(sim.orders()) == 2


def test_the_manuals_backup_has_every_key(sim, path, open_spot):
    first = buy(open_spot())
    execute(path, f"VACUUM INTO '{path}.copy'")
    assert buy(open_spot(f"file:{path}.copy")) == first


def test_no_write_or_checkpoint_runs_beside_another(path, open_spot, monkeypatch):
    """SQLite before 3.51.3 can corrupt a file if one connection's overlaps another's."""
    unguarded = []

    class Watched(sqlite3.Connection):
        def execute(self, *args):
            self.check(args[0])
            return super().execute(*args)

        def close(self):
            if not hasattr(self, "closed"):
                self.closed = self.check("close")
            super().close()

        def check(self, action):
            try:
                with FileLock(f"{path}-lock", timeout=0):
                    unguarded.append(action)
            except Timeout:
                guarded.append(action)

    guarded, connect = [], sqlite3.connect
    monkeypatch.setattr(sqlite3, "connect", lambda *a, **k: connect(*a, **k, factory=Watched))
    with open_spot() as spot:
        buy(spot)
    assert ({"COMMIT", "close"} <= {*guarded}, unguarded) == (True, [])


@pytest.mark.parametrize("has_keys", [False, True])
def test_an_existing_file_is_made_private(path, open_spot, has_keys):
    path.touch()
    if has_keys:
        with open_spot() as spot:
            buy(spot, "first")
    path.chmod(0o644)
    buy(open_spot())
    assert {file.stat().st_mode & 0o777 for file in path.parent.iterdir()} == {0o600}


@pytest.mark.parametrize(
    ("url", "platform", "location"),
    [
        ("file://localhost/var/bot.db", "linux", "/var/bot.db"),
        ("file://LOCALHOST/var/my%20bot.db", "linux", "/var/my bot.db"),
        ("file:///var/#1/bot?.db", "linux", "/var/#1/bot?.db"),
        ("file:bots/#1%20.db", "linux", "bots/#1%20.db"),
        ("file://bots/bot.db", "linux", "bots/bot.db"),
        ("file:/C:/bots/bot.db", "win32", "C:/bots/bot.db"),
        ("file:///C:/bots/bot.db", "win32", "C:/bots/bot.db"),
        ("file://localhost/C:/bots/bot.db", "win32", "C:/bots/bot.db"),
        ("file:C:\\bots\\bot.db", "win32", "C:\\bots\\bot.db"),
        ("file:////server/share/bot.db", "win32", "//server/share/bot.db"),
    ],
)
def test_what_a_file_url_names(url, platform, location):
    assert location_of(url, platform) == location


def test_a_url_with_a_host_names_one_file_from_any_folder(sim, tmp_path, monkeypatch):
    urls = {name: f"file://localhost{tmp_path}/#1/{name}" for name in ("journal", "limits")}
    for folder in (tmp_path / "a", tmp_path / "b"):
        folder.mkdir()
        monkeypatch.chdir(folder)
        with Spot(sim.api_key, sim.secret, base_url=sim.url, **urls) as spot:
            buy(spot)
        assert list(folder.iterdir()) == []
    assert len(sim.orders()) == 1


def test_keys_that_such_a_url_once_put_elsewhere_are_not_forgotten(
    tmp_path, open_spot, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    with open_spot(f"file:localhost{tmp_path}/bot.db") as spot:
        buy(spot)
    with pytest.raises(JournalError, match="an earlier release kept it at"):
        buy(open_spot(f"file://localhost{tmp_path}/bot.db"))

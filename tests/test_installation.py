"""The main job, from the checkout and from an installed copy."""

import shutil
import sys
from pathlib import Path

import pytest

from tests.support import ROOT, keys_for, run

BIN = Path(sys.executable).parent
PRINTS_EVERY_DOCUMENT = """
import sys, pathlib, binancekit_api
from binancekit.cli.documents import read_document

assert pathlib.Path(binancekit_api.__file__).resolve().is_relative_to(pathlib.Path.cwd())
sys.modules["yaml"] = None  # A plain install has no PyYAML.
for path in pathlib.Path(sys.argv[1]).glob("*/*"):
    assert read_document(path.parent.name, path.stem) == path.read_bytes(), path
    assert read_document(path.parent.name, path.stem, yaml=True).startswith(path.stem.encode())
"""
BOT = """
import binancekit

with binancekit.Usdm.from_env(journal="file:bot.db", limits="file:limits.json") as usdm:
    with usdm.live_account("BTCUSDT") as account, usdm.ws_api() as socket:
        socket.new_order("BTCUSDT", "BUY", "MARKET", quantity="0.01")
        print(next(each for each in account if hasattr(each, "trade_id")).quantity.normalize())
    print(len(list(usdm.history.klines("BTCUSDT", "1m", last=3))))
    with usdm.order_book("BTCUSDT") as book:
        print(len(book.bids(2)))
"""


def assert_is_the_whole_demo(output):
    for phrase in ("TickerPrice(", "queried   NEW", "cancelled CANCELED"):
        assert output.count(phrase) == 2
    assert output.count("AggTradeEvent") >= 6
    for phrase in ("bid ", "FILLED", "recovered=True", "Gap", "back in sync"):
        assert phrase in output
    assert (output.count("  Fill "), output.count("delivered 1 time")) == (1, 1)
    for phrase in ("it gets 200 FILLED; booked 1 time", "its withdrawal gets 401"):
        assert phrase in output


def test_demo():
    assert_is_the_whole_demo(run(BIN / "binancekit", "demo"))


def install(folder, *requirements):
    run(BIN / "uv", "venv", "--python", sys.executable, folder)
    pins = ROOT / "constraints.txt"
    run(BIN / "uv", "pip", "install", "--python", folder, "-c", pins, *requirements, cwd=folder)
    return folder / "bin"


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    run(sys.executable, "-m", "build", "--wheel", "--no-isolation", "-o", folder, ROOT)
    return next(folder.glob("*.whl"))


@pytest.mark.slow
@pytest.mark.timeout(400)
@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_copy_runs_the_demo(tmp_path, wheel, source):
    url = wheel.as_uri() if source == "wheel" else f"git+{ROOT.as_uri()}"
    command = install(tmp_path / "env", f"binancekit[all] @ {url}") / "binancekit"
    assert_is_the_whole_demo(run(command, "demo", cwd=tmp_path))
    assert '"asyncapi"' in run(command, "spec", "coinm", "asyncapi", cwd=tmp_path)
    assert len(list(tmp_path.glob("env/lib/*/site-packages/binancekit*/py.typed"))) == 3


@pytest.mark.slow
@pytest.mark.timeout(600)
def test_a_bot_that_is_frozen_with_pyinstaller_has_every_module(tmp_path, wheel, sim):
    scripts = install(tmp_path / "env", wheel, "pyinstaller")
    (tmp_path / "bot.py").write_text(BOT)
    run(
        scripts / "pyinstaller", "bot.py", cwd=tmp_path, timeout=500, PYINSTALLER_CONFIG_DIR="cache"
    )
    assert run(tmp_path / "dist/bot/bot", cwd=tmp_path, **keys_for(sim)).split() == [
        "0.01",
        "3",
        "2",
    ]


@pytest.mark.slow
def test_the_wheel_packs_every_document_and_prints_it_unchanged(tmp_path, wheel):
    shutil.unpack_archive(wheel, tmp_path, "zip")
    specs = "binancekit_api/specs"
    run(sys.executable, "-c", PRINTS_EVERY_DOCUMENT, ROOT / "generated" / specs, cwd=tmp_path)
    assert (tmp_path / specs / "spot/openapi.yaml").is_file()  # as in version 0.1.0
    assert (tmp_path / specs / "staking/openapi.yaml.gz").is_file()


@pytest.mark.slow
@pytest.mark.timeout(400)
def test_without_extras_the_client_works_and_the_rest_says_what_to_install(tmp_path, wheel, sim):
    scripts = install(tmp_path / "env", wheel)
    price = run(scripts / "binancekit", "spot", "ticker-price", "BTCUSDT", "--base-url", sim.url)
    assert '"price"' in price
    with pytest.raises(AssertionError, match=r'pip install "\.\[sim\]"') as caught:
        run(scripts / "binancekit", "demo", cwd=tmp_path)
    assert "Traceback" not in str(caught.value)

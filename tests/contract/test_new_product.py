"""A product that is added to the spec can be used everywhere, with no Python edited."""

import json
import shutil
import sys
from pathlib import Path

import pytest

from generator.__main__ import main
from tests.support import ROOT, run

pytestmark = [pytest.mark.slow, pytest.mark.timeout(400)]

SAMPLE = Path(__file__).with_name("new_product")
USE = """
import asyncio
from decimal import Decimal
from typing import assert_type

from binancekit import AsyncCoffeeClub, CoffeeClub, Gap
from binancekit.coffee_club import Cup, CupPouredEvent
from binancekit_sim import Simulator


def blocking(sim: Simulator) -> None:
    with CoffeeClub(sim.api_key, sim.secret, base_url=sim.url) as club:
        cup = club.pour_cup("mocha", Decimal("0.25"))
        print(assert_type(cup, Cup).litres)
        print(assert_type(list(club.history.cups(1766000000000, 1766000001000)), list[Cup])[0].id)
        with club.subscribe(club.topics.cup_poured("mocha")) as events:
            event = assert_type(events.get(timeout=30), CupPouredEvent | Gap)
            print(type(event).__name__)


async def asynchronous(sim: Simulator) -> None:
    async with AsyncCoffeeClub(sim.api_key, sim.secret, base_url=sim.url) as club:
        print(assert_type(await club.pour_cup("mocha", "0.25"), Cup).litres)
        async with club.subscribe(club.topics.cup_poured("mocha")) as events:
            print(type(await events.get(timeout=30)).__name__)


with Simulator(tick=None, examples=True) as sim:
    blocking(sim)
    asyncio.run(asynchronous(sim))
    print(*{request.status for request in sim.requests})
"""
COMMANDS = """
import subprocess, sys
from binancekit_sim import Simulator
from tests.support import keys_for, run

with Simulator(tick=None, examples=True) as sim:
    for words in ("coffee-club pour-cup mocha 0.25", "stream mocha@cupPoured --product coffee_club --count 1"):
        print(run(sys.executable, "-m", "binancekit", *words.split(), **keys_for(sim)).strip())
"""  # noqa: E501
FIXTURES = """
import asyncio
import pytest

@pytest.fixture
def binance_sim_options():
    return {"examples": True}

def test_both_clients(binance_coffee_club, binance_async_coffee_club):
    cup = binance_coffee_club.pour_cup("mocha", 1)
    assert asyncio.run(binance_async_coffee_club.pour_cup("mocha", 1)) == cup
"""


def test_a_new_product_needs_only_the_spec(tmp_path):
    for folder in ("spec", "generated", "overrides"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    shutil.copytree(SAMPLE, tmp_path / "spec" / "coffee_club")
    places = ["--spec", str(tmp_path / "spec"), "--out", str(tmp_path / "generated")]
    assert main(["generate", "coffee_club", *places]) == 0
    (tmp_path / "use.py").write_text(USE)
    (tmp_path / "test_fixtures.py").write_text(FIXTURES)
    packages = f"{tmp_path / 'generated'}:{tmp_path / 'overrides'}"

    def python(*arguments):
        return run(sys.executable, *arguments, cwd=tmp_path, PYTHONPATH=f"{packages}:{ROOT}")

    assert python("use.py").split() == [
        "0.25",
        "7",
        "CupPouredEvent",
        "0.25",
        "CupPouredEvent",
        "200",
    ]
    cup, frame = map(json.loads, python("-c", COMMANDS).splitlines())
    assert (cup["litres"], frame["data"]["e"]) == ("0.25", "cupPoured")
    assert "coffee-club" in python("-m", "binancekit", "--help")
    assert "1 passed" in python("-m", "pytest", "test_fixtures.py")
    # The packages are checked as source here, and pyarrow has no types.
    (tmp_path / "mypy.ini").write_text("[mypy]\n[mypy-pyarrow.*]\nignore_missing_imports = True\n")
    checked = run(
        sys.executable, "-m", "mypy", "--strict", "use.py", cwd=tmp_path, MYPYPATH=packages
    )
    assert "Success" in checked


def test_a_product_cannot_take_the_name_of_a_module(tmp_path, capsys):
    shutil.copytree(ROOT / "spec" / "common", tmp_path / "spec" / "common")
    shutil.copytree(SAMPLE, tmp_path / "spec" / "errors")
    overlay = shutil.copytree(ROOT / "overrides", tmp_path / "overrides")
    places = ["--spec", str(tmp_path / "spec"), "--out", str(tmp_path / "generated")]

    assert main(["generate", *places]) == 1
    assert "errors cannot name a product" in capsys.readouterr().err
    assert "class ApiError" in (overlay / "binancekit" / "errors.py").read_text()

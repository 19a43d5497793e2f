import importlib
import shutil
from pathlib import Path
from types import SimpleNamespace

import pytest

import binancekit_api
from generator.__main__ import main

SAMPLE = Path(__file__).with_name("sample")


@pytest.fixture
def sample_spec(tmp_path):
    """A copy of the sample spec that a test may edit."""
    return Path(shutil.copytree(SAMPLE, tmp_path / "spec"))


@pytest.fixture(scope="session")
def demo_package(tmp_path_factory):
    out = tmp_path_factory.mktemp("generated")
    assert main(["generate", "--spec", str(SAMPLE), "--out", str(out)]) == 0
    return out / "binancekit_api"


@pytest.fixture(scope="session")
def demo(demo_package):
    """The sample product's modules."""
    names = ("models", "errors", "operations", "rest", "raw", "ws_api", "streams")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(binancekit_api, "__path__", [*binancekit_api.__path__, str(demo_package)])
        modules = {name: importlib.import_module(f"binancekit_api.demo.{name}") for name in names}
    return SimpleNamespace(**modules)

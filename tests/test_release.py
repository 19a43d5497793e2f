"""Preparing a release, and the one source of its version."""

import importlib
import inspect
import json
import re
from datetime import date

import pytest

import binancekit
from binancekit import types
from generator.public import DOCUMENTED
from generator.release import ReleaseError, notes_of, prepare
from tests.support import ROOT

CHANGELOG = """# Changelog

## 0.10.0

More.

### Do this

## 0.9.1

## 0.9.0 (2026-01-01)

Some.
"""


@pytest.fixture
def project(tmp_path):
    (tmp_path / "overrides/binancekit").mkdir(parents=True)
    (tmp_path / "overrides/binancekit/__init__.py").write_text('a = 1\n__version__ = "0.9.0"\n')
    (tmp_path / "tests/released/0.9.0").mkdir(parents=True)
    (tmp_path / "CHANGELOG.md").write_text(CHANGELOG)
    return tmp_path


def test_the_version_is_set_before_anything_is_generated_or_recorded(project):
    steps = []

    def run(*command):
        source = (project / "overrides/binancekit/__init__.py").read_text()
        steps.append((" ".join(command[1:]), source == 'a = 1\n__version__ = "0.10.0"\n'))
        return ""

    prepare(project, "0.10.0", date(2027, 2, 3), run)
    assert [step for step, is_set in steps if is_set] == [
        "generate",
        "-m tests.released.record 0.10.0",
        "-m generator.diff --record 0.10.0",
    ]
    changelog = (project / "CHANGELOG.md").read_text()
    assert changelog == CHANGELOG.replace("0.10.0", "0.10.0 (2027-02-03)")
    assert notes_of(changelog, "0.10.0") == "More.\n\n### Do this"


@pytest.mark.parametrize(
    ("version", "cause"),
    [
        ("", "looks like"),
        ("v1.0.0", "looks like"),
        ("0.8.9", "older"),
        ("0.9.0", "released already"),
        ("0.9.1", "no text"),
        ("1.0.0", "no text"),
        ("0.10.0", "commit or remove"),
    ],
)
def test_a_release_that_is_not_ready_changes_nothing(project, version, cause):
    with pytest.raises(ReleaseError, match=cause):
        prepare(project, version, date(2027, 2, 3), lambda *_: " M README.md\n")
    assert (project / "CHANGELOG.md").read_text() == CHANGELOG
    assert "0.9.0" in (project / "overrides/binancekit/__init__.py").read_text()


def test_the_changelog_and_the_documents_have_this_version():
    assert notes_of((ROOT / "CHANGELOG.md").read_text(encoding="utf-8"), binancekit.__version__)
    document = ROOT / "generated/binancekit_api/specs/nft/openapi.json"
    assert json.loads(document.read_bytes())["info"]["version"] == binancekit.__version__


def test_each_type_that_a_client_returns_has_a_short_path():
    ours = {
        name: getattr(importlib.import_module(module), name)
        for module, names in DOCUMENTED.items()
        for name in names.split()
    }
    returned = {
        word
        for name in binancekit.__all__
        if hasattr(client := getattr(binancekit, name), "product")
        for method in vars(client).values()
        if inspect.isfunction(method) and method.__module__.startswith("binancekit.")
        for word in re.findall(r"\w+", method.__annotations__.get("return", ""))
    }
    assert {"LiveBook", "AsyncSubscription", "Chain"} <= returned
    for name in returned & ours.keys() - set(binancekit.__all__):
        assert getattr(types, name) is ours[name]

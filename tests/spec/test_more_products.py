"""The products beyond the featured five, against their checklist.

`departures/PRODUCT.yaml` says where the spec differs from it, by route or by a stream's name:
`parameters` (each required, optional or null), `signed`, `security` or `absent`, and a `reason`.
"""

import json
from functools import cache
from pathlib import Path

import pytest

from binancekit.products import PRODUCTS
from generator.yaml_io import load_yaml
from tests.spec.test_coverage import (
    assert_has_methods,
    client_classes,
    needs_of,
    routes,
    surface,
    topic_of,
    without_window,
)
from tests.support import SHARED, needs_shared

pytestmark = needs_shared

DEPARTURES = Path(__file__).with_name("departures")
DEPARTING = ("parameters", "signed", "security", "absent")
# The checklist lacks these two, which `make drift` compares with the SDK itself.
UNLISTED = ("alpha", "stocks")
MORE = [name for name, traits in PRODUCTS.items() if not traits.featured and name not in UNLISTED]


@cache
def checklist():
    return json.loads((SHARED / "reference/operations-more.json").read_bytes())


def departures(product):
    file = DEPARTURES / f"{product}.yaml"
    return load_yaml(file) if file.exists() else {}


def test_the_checklist_has_nothing_that_these_tests_pass_over():
    assert set(MORE) == set(checklist())
    assert not any(listed["ws_api"] for listed in checklist().values())
    for file in DEPARTURES.glob("*.yaml"):
        listed = checklist()[file.stem]
        for subject, departure in load_yaml(file).items():
            assert subject in listed["rest"] | listed["streams"]
            assert departure["reason"]
            assert {"reason"} < set(departure) <= {"reason", *DEPARTING}, subject


@pytest.mark.parametrize("product", MORE)
def test_every_operation_has_its_parameters_and_both_methods(product):
    operations, departed = routes(product, "operations"), departures(product)
    for route, listed in checklist()[product]["rest"].items():
        departure = departed.get(route, {})
        assert (route not in operations) == departure.get("absent", False), route
        if route not in operations:
            continue
        operation, changes = operations[route], departure.get("parameters", {})
        expected = {name: need for need in ("required", "optional") for name in listed[need]}
        needless = [name for name, need in changes.items() if expected.get(name) == need]
        needless += [key for key in ("signed", "security") if departure.get(key, ()) == listed[key]]
        assert not needless, f"{route} needs no such departure"
        expected = {name: need for name, need in (expected | changes).items() if need}
        ours = needs_of(operation)
        assert without_window(ours) == without_window(expected), route
        assert surface(product)[route].parameters.keys() >= ours.keys(), route
        assert operation.signed == departure.get("signed", listed["signed"]), route
        assert departure.get("security", listed["security"]) in (operation.security, None), route
        assert_has_methods(operation, *client_classes(product))
    for pattern, listed in checklist()[product]["streams"].items():
        if not departed.get(pattern, {}).get("absent"):
            assert topic_of(product, pattern).route == listed.get("route"), pattern

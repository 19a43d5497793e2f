"""schemathesis against the simulator."""

import json

import pytest
from schemathesis import GenerationMode
from schemathesis.core.failures import FailureGroup

from binancekit_sim.contract import parameters
from tests.contract.catalog import ENDPOINTS, FULL_SIZE, find
from tests.contract.conformance import check_operation
from tests.contract.scene import Scene
from tests.contract.values import draw


@pytest.mark.parametrize("endpoint", ENDPOINTS, ids=str)
def test_operation_keeps_its_contract(scene, endpoint, count):
    check_operation(scene, endpoint, count)


@pytest.mark.slow
@pytest.mark.parametrize("endpoint", [e for e in ENDPOINTS if e.parameters], ids=str)
def test_wholly_generated_queries_get_documented_replies(scene, endpoint):
    for case in draw(
        endpoint.operation.as_strategy(GenerationMode.POSITIVE), 6 if FULL_SIZE else 3
    ):
        scene.host.check(endpoint, case)


PRICE = {"mins": 5, "price": "60000.00", "closeTime": 1766000000000}


def check_with_reply(status, body):
    endpoint = find("spot", "avgPrice")
    with Scene("spot") as scene:
        scene.sim.inject("error_after", endpoint.route, status=status, body=body)
        check_operation(scene, endpoint, 1)


def test_a_sound_reply_passes():
    check_with_reply(200, json.dumps(PRICE))


@pytest.mark.parametrize(
    ("status", "body", "failure"),
    [
        (200, json.dumps(PRICE | {"price": 60000.0}), "JsonSchemaError"),
        (200, json.dumps({"mins": 5}), "JsonSchemaError"),
        (400, json.dumps({"msg": "No code."}), "JsonSchemaError"),
        (200, "<html></html>", "UndefinedContentType"),
        (201, json.dumps(PRICE), "UndefinedStatusCode"),
        (500, json.dumps({"code": -1000, "msg": "Broken."}), "ServerError"),
    ],
)
def test_a_broken_reply_fails(status, body, failure):
    with pytest.raises(FailureGroup) as caught:
        check_with_reply(status, body)
    assert failure in {type(error).__name__ for error in caught.value.exceptions}


def test_an_operation_that_never_succeeds_fails():
    with pytest.raises(pytest.fail.Exception, match="gave no 200"):
        check_with_reply(400, json.dumps({"code": -1121, "msg": "Invalid symbol."}))


def test_a_simulator_that_takes_invalid_data_fails(monkeypatch):
    endpoint = find("spot", "trades")
    monkeypatch.setattr(parameters.Parameters, "read", lambda *_: {"symbol": "BTCUSDT"})
    with Scene("spot") as scene, pytest.raises(AssertionError, match="took a bad symbol"):
        check_operation(scene, endpoint, 1)

"""The AsyncAPI documents explain their keys, and describe the requests that a stream takes."""

import json

import pytest
from jsonschema import Draft7Validator

from generator.paths import BUNDLES
from generator.schemas import Schemas, ref, walk
from tests.sim.wire import Wire, receive

DOCUMENTS = {p.parent.name: json.loads(p.read_bytes()) for p in BUNDLES.glob("*/asyncapi.json")}
WITH_TOPICS = sorted(name for name, each in DOCUMENTS.items() if "combined" in each["channels"])


@pytest.mark.parametrize("product", sorted(DOCUMENTS))
def test_every_key_of_an_event_has_a_meaning_and_each_short_one_a_name(product):
    document = DOCUMENTS[product]
    schemas = Schemas(document["components"]["schemas"])
    payloads = [
        message["payload"]
        for name, channel in document["channels"].items()
        if name not in ("wsApi", "subscriptions")
        for message in channel["messages"].values()
    ]
    fields = [
        (name, key, field)
        for name in schemas.reachable(payloads)
        for _, node in walk(schemas.resolve(ref(name)))
        for key, field in node.get("properties", {}).items()
    ]
    assert len(fields) > (5 if product == "wallet" else 40)
    unexplained = [
        f"{name}.{key}"
        for name, key, field in fields
        if not field.get("description") or (len(key) <= 2 and "x-binance-name" not in field)
    ]
    assert unexplained == [], "describe these, or add their names to a glossary.yaml"


@pytest.mark.parametrize("product", WITH_TOPICS)
def test_the_simulator_answers_each_request_as_documented(sim, product):
    document = DOCUMENTS[product]
    messages = document["channels"]["subscriptions"]["messages"]
    names = {
        operation["title"]: name
        for name, operation in document["operations"].items()
        if operation["channel"]["$ref"].endswith("/subscriptions")
    }
    methods = ["SUBSCRIBE", "LIST_SUBSCRIPTIONS", "UNSUBSCRIBE", "SET_PROPERTY", "GET_PROPERTY"]
    assert sorted(names) == sorted(methods)
    refusal = Draft7Validator(messages["refusal"]["payload"])
    wire = Wire(sim)

    def ask(socket, request):
        socket.send(json.dumps(request))
        while "id" not in (frame := receive(socket)):
            pass
        return frame

    with wire.http, wire.socket("/ws") as socket, wire.socket("/ws") as another:
        for method in methods:
            request, reply = (messages[names[method] + part] for part in ("Request", "Reply"))
            sent = request["examples"][0]["payload"]
            Draft7Validator(request["payload"]).validate(sent)
            answer = ask(socket, sent)
            Draft7Validator(reply["payload"]).validate(answer)
            assert answer == reply["examples"][0]["payload"]
            assert not refusal.is_valid(answer)
        refusal.validate(ask(another, {"method": "GET_PROPERTY", "params": ["colour"], "id": 1}))

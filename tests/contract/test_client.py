"""The generated clients, sync and async, against the spec and the simulator."""

import asyncio
import contextlib
import functools
import hmac
import json
import re
import uuid
from decimal import Decimal
from urllib.parse import parse_qs

import msgspec
import pytest

import binancekit
from binancekit import ApiError, DecodeError
from binancekit.wire.encoding import UPPER_CASE
from binancekit_sim import Simulator
from generator.naming import python_name
from tests.contract.catalog import ENDPOINTS, SIGNING
from tests.contract.scene import Refused
from tests.contract.values import valid_values
from tests.contract.wire import encode_query
from tests.support import Blocking, FakeClock

pytestmark = [
    pytest.mark.parametrize("endpoint", ENDPOINTS, ids=str),
    pytest.mark.filterwarnings("ignore::DeprecationWarning"),
]


def class_name(product):
    return product.title().replace("_", "")


def arguments(endpoint, values):
    return {
        python_name(name): argument(endpoint.parameters[name].schema, value)
        for name, value in values.items()
    }


def argument(schema, value):
    """The value as a Python program would hold it."""
    if isinstance(value, list):
        return [argument(schema["items"], item) for item in value]
    if isinstance(value, dict) and "properties" in schema:
        return {python_name(k): argument(schema["properties"][k], v) for k, v in value.items()}
    if schema.get("enum") == ["TRUE", "FALSE"]:
        return value == "TRUE"
    # Only where Decimal keeps the digits: "007" is sent as text.
    if schema.get("format") == "decimal" and f"{Decimal(str(value)):f}" == str(value):
        return Decimal(str(value))
    return value


@pytest.fixture(scope="module")
def bystander():
    """A simulator that only logs, and by product a sync and an async client of it."""
    with Simulator(tick=None) as sim, asyncio.Runner() as runner, contextlib.ExitStack() as stack:

        @functools.cache
        def clients(product):
            pair = [
                getattr(binancekit, prefix + class_name(product))(
                    sim.api_key,
                    sim.secret,
                    base_url=sim.url,
                    clock=FakeClock(),
                    limits=f"memory:{uuid.uuid4()}",
                    max_order_wait=86400,
                    strict=True,
                )
                for prefix in ("", "Async")
            ]
            pair[1] = Blocking(pair[1], runner)
            for client in pair:
                stack.callback(client.close)
            return pair

        yield sim, clients


def complete_queries(endpoint, count):
    """Generated queries with every parameter, less what the client refuses on purpose."""
    columns = {n: valid_values(endpoint, p, count) for n, p in endpoint.parameters.items()}
    moved = endpoint.definition.get("x-binance-moved", {}).get("when", {})
    client_id = endpoint.definition.get("x-binance-reconcile", {}).get("clientId")

    def allowed(order, schemas):
        """Orders that belong to another operation get the first value that does not."""
        for name in moved.keys() & order.keys():
            if order[name] in moved[name]:
                order = order | {
                    name: next(v for v in schemas[name]["enum"] if v not in moved[name])
                }
        return order

    for index in range(count):
        query = {name: column[index] for name, column in columns.items()}
        if "recvWindow" in query:  # the schema's number cannot say "three decimals"
            window = round(query["recvWindow"] % 60_000, 3)
            query["recvWindow"] = window if window % 1 else int(window)
        for name, parameter in endpoint.parameters.items():
            if fields := parameter.schema.get("items", {}).get("properties"):
                distinct = {item.get(client_id, n): item for n, item in enumerate(query[name])}
                query[name] = [allowed(item, fields) for item in distinct.values()]
        yield allowed(query, {name: p.schema for name, p in endpoint.parameters.items()})


def comparable(endpoint, query):
    """JSON may differ in the order of its keys, and in its escapes."""
    as_json = {name for name, p in endpoint.parameters.items() if p.encoding == "json"}
    return {k: [*map(json.loads, v)] if k in as_json else v for k, v in query.items()}


def capitalised(value, name=""):
    """Symbols and assets go out with their ASCII letters in capitals."""
    if isinstance(value, dict):
        return {key: capitalised(each, key) for key, each in value.items()}
    if isinstance(value, list):
        return [capitalised(each, name) for each in value]
    if isinstance(value, str) and python_name(name or "_") in UPPER_CASE:
        return re.sub("[a-z]", lambda letter: letter[0].upper(), value)
    return value


def test_every_parameter_reaches_the_wire(bystander, endpoint, count):
    sim, clients = bystander
    for values in complete_queries(endpoint, count):
        for client in clients(endpoint.product):
            sim.clear_faults()
            sim.clear_requests()
            # Twice, in case the client first asks this very operation for the time.
            sim.inject("error_before", endpoint.route, times=2, status=400, code=-1100)
            with pytest.raises(ApiError, match="-1100"):
                getattr(client, python_name(endpoint.id))(**arguments(endpoint, values))

            request = sim.requests[-1]
            assert (request.method, request.path) == (endpoint.method, endpoint.path)
            query = request.query or request.body.decode()
            assert not (request.query and request.body)
            assert request.headers.get("X-MBX-APIKEY") == (
                sim.api_key if endpoint.needs_key else None
            )
            received = parse_qs(query, keep_blank_values=True, errors="strict")
            if endpoint.signed:
                payload, _, signature = query.rpartition("&signature=")
                assert (
                    signature
                    == hmac.new(sim.secret.encode(), payload.encode(), "sha256").hexdigest()
                )
                for name in SIGNING:
                    assert len(received.pop(name)) == 1
            expected = encode_query(endpoint, capitalised(values))
            assert comparable(endpoint, received) == comparable(endpoint, expected)


def test_round_trip(scene, endpoint, build):
    sim = scene.sim
    client = build(
        class_name(endpoint.product),
        api_key=sim.api_key,
        secret=sim.secret,
        base_url=sim.url,
        clock=scene.clock,
        max_order_wait=86400,
    )

    def send(endpoint, values):
        try:
            return getattr(client.raw, python_name(endpoint.id))(**arguments(endpoint, values))
        except ApiError as error:
            if error.status != 400:
                raise
            raise Refused(error) from None
        except DecodeError as error:
            # An operation that is not modelled has one example, whichever form is asked for.
            has_forms = "x-binance-variants" in endpoint.definition
            if has_forms and json.loads(error.body) == endpoint.example:
                raise Refused(error) from None
            raise

    _, reply = scene.succeed(endpoint, send)
    assert reply.status == 200
    decoded = msgspec.to_builtins(reply.data, builtin_types=[Decimal], enc_hook=refused_item)
    assert_nothing_lost(json.loads(reply.body, parse_float=Decimal), decoded)


def refused_item(error):
    return {"code": error.code, "msg": error.message}


def assert_nothing_lost(sent, decoded, path="$"):
    if isinstance(sent, dict):
        for key, value in sent.items():
            assert key in decoded or value in (None, ""), f"the model lacks {path}.{key}"
            assert_nothing_lost(value, decoded.get(key), f"{path}.{key}")
    elif isinstance(sent, list):
        assert len(decoded) >= len(sent), path
        for index, value in enumerate(sent):
            assert_nothing_lost(value, decoded[index], f"{path}[{index}]")
    elif sent != "" and sent != decoded:
        assert Decimal(sent) == decoded, path

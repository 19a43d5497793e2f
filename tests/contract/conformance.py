"""The contract that one operation must keep."""

from tests.contract.scene import variant_values
from tests.contract.values import invalid_values, valid_values


def check_operation(scene, endpoint, count):
    """Start from a query that gets a 200, and change one thing at a time."""
    accepted, _ = scene.succeed(endpoint)
    for values in variant_values(endpoint):
        scene.host.call(endpoint, accepted | values)
    if endpoint.method != "GET":  # the calls above may have used up an order
        accepted |= {k: v for k, v in scene.prepare(endpoint).items() if k in accepted}
    for parameter in endpoint.parameters.values():
        for query in _spoilt(endpoint, accepted, parameter, count):
            response = scene.host.call(endpoint, query)
            assert is_refusal(response), (
                f"{endpoint} took a bad {parameter.name}: {query} "
                f"gave {response.status_code} {response.text[:200]}"
            )
    for parameter in endpoint.parameters.values():
        for value in valid_values(endpoint, parameter, count):
            scene.host.call(endpoint, accepted | {parameter.name: value})


def _spoilt(endpoint, accepted, parameter, count):
    if parameter.required:
        yield {name: value for name, value in accepted.items() if name != parameter.name}
    for value in invalid_values(endpoint, parameter, count):
        # The simulator takes spot's fractions of a millisecond on every product.
        if not (parameter.name == "recvWindow" and isinstance(value, float)):
            yield accepted | {parameter.name: value}


def is_refusal(response):
    if response.status_code == 200:  # a batch refuses item by item
        body = response.json()
        return isinstance(body, list) and any("code" in row and row["code"] < 0 for row in body)
    # 401: without its own parameters, a COIN-M call is taken for the USD-M one on the same path.
    return (
        response.status_code in (400, 401) and response.json()["code"] != -1022
    )  # a bad signature

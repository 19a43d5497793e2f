"""schemathesis's stateful phase follows an order through the spec's links."""

import pytest
from hypothesis import Phase, seed, settings

from binancekit_sim.products import DESKS
from tests.contract.catalog import api_schema, find
from tests.contract.host import CHECKS
from tests.contract.scene import Scene
from tests.contract.wire import encode_query

STEPS = ("newOrder", "getOrder", "cancelOrder")
EXPECTED = {
    ("newOrder", "getOrder", "NEW"),
    ("newOrder", "cancelOrder", "CANCELED"),
    ("getOrder", "cancelOrder", "CANCELED"),
    ("cancelOrder", "getOrder", "CANCELED"),
}
LINKED = {
    product
    for product in DESKS  # those whose orders the simulator keeps
    if (place := find(product, "newOrder")) and "links" in place.definition["responses"]["200"]
}


@pytest.mark.slow
@pytest.mark.parametrize("product", sorted(LINKED | {"spot", "usdm"}))
def test_links_lead_from_place_to_query_and_cancel(product):
    endpoints = {e.route: e for e in (find(product, step) for step in STEPS)}
    place = find(product, "newOrder")
    followed, sources = set(), {}

    class Orders(api_schema(product).include(operation_id=list(STEPS)).as_state_machine()):
        def step(self, input):
            case, link = input.case, input.transition
            endpoint = endpoints[case.operation.label]
            linked = {name: case.query[name] for _, name in input.applied_parameters}
            # Random values beside the linked ones would only get the call refused.
            case.query = encode_query(place, resting_order) if endpoint is place else linked
            output = super().step(input)
            if output.response.status_code == 200:
                order = output.response.json()
                found = int(order["orderId"])  # margin's cancel quotes it
                sources[case.id] = endpoint.id, found
                if link:
                    source, order_id = sources[link.parent_id]
                    assert found == order_id
                    followed.add((source, endpoint.id, order["status"]))
            return output

        def call(self, case, **_):
            return scene.host.send(endpoints[case.operation.label], case)

        def validate_response(self, response, case, **_):
            case.validate_response(response, checks=CHECKS)

    with Scene(product) as scene:
        resting_order, _ = scene.succeed(place)
        # One random walk may miss a link by chance.
        for walk in range(5):
            seed(walk)(Orders).run(
                settings=settings(max_examples=25, stateful_step_count=8, phases=[Phase.generate])
            )
            if followed >= EXPECTED:
                break

    assert followed >= EXPECTED

"""A host that is not ours: it gets only reads, slowly, and nothing once it objects."""

import os
import time

import pytest
import requests

from tests.contract.catalog import DOCUMENTS, ENDPOINTS
from tests.contract.host import Host

URL = os.environ.get("BINANCEKIT_CONTRACT_URL", "").strip().rstrip("/")
READS = [endpoint for endpoint in ENDPOINTS if endpoint.read_only]
BUDGET_SHARE = 0.25
LEAST_PAUSE = 0.2


def pause_after(endpoint):
    """Seconds in which our share of each limit earns back the call's highest cost."""
    costs, pause = endpoint.definition["x-binance-cost"], LEAST_PAUSE
    for name, bucket in DOCUMENTS[endpoint.product]["x-binance-limits"].items():
        cost = costs.get(name, costs.get(bucket.get("charges"), bucket.get("default", 0)))
        if isinstance(cost, list):
            cost = max(rule.get("cap", rule["cost"]) for rule in cost)
        pause = max(pause, cost * bucket["seconds"] / (bucket["limit"] * BUDGET_SHARE))
    return pause


class RemoteHost(Host):
    def __init__(self, url, credentials, sleep=time.sleep, use_proxy=False):
        super().__init__(url, credentials, use_proxy)
        self._sleep = sleep
        self._pause = 0
        self._served = {}

    def may_call(self, endpoint):
        if endpoint.signed:
            return self.credentials.key_type is not None
        return not endpoint.needs_key or self.credentials.api_key is not None

    def serves(self, product):
        """By the spec's list of hosts where that has this one, and otherwise by one cheap read."""
        if product not in self._served:
            listed = {
                name
                for name, document in DOCUMENTS.items()
                if any(server["url"] == self.url for server in document["servers"])
            }
            self._served[product] = product in listed if listed else self._answers(product)
        return self._served[product]

    def _answers(self, product):
        """A read that lacks its parameters will do, since a refusal is an answer too."""

        def rank(read):
            incomplete = any(p.required for p in read.parameters.values())
            return incomplete, read.id != "ping", read.needs_key, pause_after(read)

        probes = [e for e in READS if e.product == product and self.may_call(e)]
        if not probes:
            return False
        probe = min(probes, key=rank)
        return self.send(probe, probe.operation.Case()).status_code in (200, 400, 401)

    def send(self, endpoint, case):
        if not endpoint.read_only or case.method.upper() != "GET":
            raise ValueError(f"{endpoint} is not read-only")
        self._sleep(self._pause)
        self._pause = pause_after(endpoint)
        try:
            response = super().send(endpoint, case)
        except requests.RequestException as error:
            # Its own text holds the signed URL.
            raise pytest.exit.Exception(f"{self.url}: {type(error).__name__}", 1) from None
        if response.status_code in (418, 429):
            pytest.exit(f"{self.url} answered {response.status_code}, a rate limit", 1)
        return response

"""Sends schemathesis cases to one host, signed, and checks the replies against the spec."""

import time
from urllib.parse import quote

import requests
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import (
    content_type_conformance,
    response_schema_conformance,
    status_code_conformance,
)

from tests.contract.wire import encode_query

CHECKS = [
    not_a_server_error,
    status_code_conformance,
    content_type_conformance,
    response_schema_conformance,
]


class Host:
    def __init__(self, url, credentials, use_proxy=False, now=time.time):
        self._now = now
        self.url = url
        self.credentials = credentials
        self._session = requests.Session()
        self._session.trust_env = use_proxy

    def close(self):
        self._session.close()

    def send(self, endpoint, case):
        return case.call(
            base_url=self.url,
            session=self._session,
            auth=lambda request: self._sign(endpoint, request),
            allow_redirects=False,
        )

    def check(self, endpoint, case):
        response = self.send(endpoint, case)
        case.validate_response(response, checks=CHECKS)
        return response

    def call(self, endpoint, values):
        return self.check(endpoint, endpoint.operation.Case(query=encode_query(endpoint, values)))

    def _sign(self, endpoint, request):
        """The hook that runs once the URL is encoded, so it signs the bytes that are sent."""
        if endpoint.needs_key:
            request.headers["X-MBX-APIKEY"] = self.credentials.api_key
        if endpoint.signed:
            address, _, query = request.url.partition("?")
            query = f"{query}&timestamp={int(self._now() * 1000)}".lstrip("&")
            signature = quote(self.credentials.sign(query.encode()), safe="")
            request.url = f"{address}?{query}&signature={signature}"
        return request

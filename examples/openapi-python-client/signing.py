import hashlib
import hmac

import httpx


class Signer(httpx.Auth):
    """Adds the API key, and signs each request that has a timestamp."""

    def __init__(self, api_key, secret):
        self._api_key, self._secret = api_key, secret.encode()

    def auth_flow(self, request):
        request.headers["X-MBX-APIKEY"] = self._api_key
        if "timestamp" in request.url.params:
            # The query is already escaped, so the bytes signed are the bytes sent.
            query = request.url.query
            signature = hmac.new(self._secret, query, hashlib.sha256).hexdigest()
            request.url = request.url.copy_with(query=query + f"&signature={signature}".encode())
        yield request

"""The published vectors, which OpenSSL computed, against our own signing."""

import base64
import json
from urllib.parse import quote

import pytest
from msgspec.structs import replace

from binancekit.config.credentials import Credentials
from binancekit.core.effects import Call
from binancekit.http.query import request_target
from binancekit.ws_api.frames import request_frame
from binancekit_api.spot.operations import OPERATIONS
from tests.support import ROOT

VECTORS = json.loads((ROOT / "spec" / "signing-vectors.json").read_bytes())
SIGNED = replace(OPERATIONS["account"], params=())


@pytest.mark.parametrize("key_type", VECTORS["keys"])
@pytest.mark.parametrize("vector", VECTORS["vectors"], ids=lambda vector: vector["name"])
def test_a_vector_reproduces(vector, key_type):
    key, params = VECTORS["keys"][key_type], dict(vector["params"])
    der = base64.b64decode(key.get("pkcs8DerBase64", "")) or None
    credentials = Credentials(params.pop("apiKey", "k"), key.get("secret"), der)
    call = Call(SIGNED, params, 1.0, params.pop("timestamp"))
    signature = vector["signatures"][key_type]
    assert credentials.sign(vector["payload"].encode()) == signature
    if vector["surface"] == "rest":
        query = request_target(call, credentials).partition("?")[2]
        assert query == f"{vector['payload']}&signature={quote(signature, safe='')}"
    else:
        frame = json.loads(
            request_frame(call, 1, credentials, logged_on=False, booleans_as_text=False)
        )
        assert frame["params"] == vector["params"] | {"signature": signature}

import base64
import logging
from urllib.parse import unquote

import pytest
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, ed25519, padding, rsa

from binancekit import ApiError, Clock, Spot
from binancekit.config.credentials import Credentials
from tests.support import LIMIT_BUY, Scripted

# The worked examples in the exchange's own documents, with its published dummy secrets.
SPOT_SECRET = "NhqPtmdSJYdKjVHjA7PZj4Mge3R5YNiP1e3UZjInClVN65XAbvqqM6A7H5fATj0j"
FUTURES_SECRET = "2b5eb11e18796d12d88f13dc27dbbd02c2cc51ff7059765ed9821957d82bb4d9"
ED25519 = ed25519.Ed25519PrivateKey.generate()
RSA = rsa.generate_private_key(65537, 2048)


def pem(key, passphrase=None, form=serialization.PrivateFormat.PKCS8):
    lock = serialization.NoEncryption()
    if passphrase:
        lock = serialization.BestAvailableEncryption(passphrase)
    return key.private_bytes(serialization.Encoding.PEM, form, lock).decode()


def public_pem(key):
    form = serialization.PublicFormat.SubjectPublicKeyInfo
    return key.public_key().public_bytes(serialization.Encoding.PEM, form).decode()


class Frozen(Clock):
    def __init__(self, millis):
        self._seconds = (millis + 0.5) / 1000

    def time(self):
        return self._seconds


def signed_query(build, name, path, params, stamp, **keys):
    # The client stamps a millisecond behind what the server said.
    transport = Scripted({}, clock=Frozen(stamp + 1))
    client = build(name, api_key="the-key", transport=transport, clock=Frozen(5), **keys)
    client.request("POST", path, params, signed=True)
    payload, _, signature = transport.requests[0].url.query.decode().rpartition("&signature=")
    return payload, signature


@pytest.mark.parametrize(
    ("symbol", "expected"),
    [
        ("LTCBTC", "c8db56825ae71d6d79447849e617115f4a920fa2acdcab2b053c4b2838bd6b71"),
        ("１２３４５６", "e1353ec6b14d888f1164ae9af8228a3dbd508bc82eb867db8ab6046442f33ef3"),
    ],
)
def test_spot_hmac_examples(build, symbol, expected):
    order = {"symbol": symbol, "side": "BUY", "type": "LIMIT", "timeInForce": "GTC"}
    order |= {"quantity": 1, "price": 0.1, "recvWindow": 5000}
    query = signed_query(build, "Spot", "/api/v3/order", order, 1499827319559, secret=SPOT_SECRET)
    assert query[1] == expected


def test_futures_hmac_examples(build):
    order = {"symbol": "BTCUSDT", "side": "BUY", "type": "LIMIT", "quantity": 1, "price": 9000}
    order |= {"timeInForce": "GTC", "recvWindow": 5000}
    path, stamp = "/fapi/v1/order", 1591702613943
    _, signature = signed_query(build, "Usdm", path, order, stamp, secret=FUTURES_SECRET)
    assert signature == "3c661234138461fcc7a7d8746c6558c9842d4e10870d2ecbedf7777cad694af9"
    # The query-and-body example has a stray space, and we never split a request.
    mixed = (
        b"symbol=BTCUSDT&side=BUY&type=LIMIT&timeInForce=GTC"
        b"quantity=1&price=9000&recvWindow=5000&timestamp= 1591702613943"
    )
    expected = "f9d0ae5e813ef6ccf15c2b5a434047a0181cb5a342b903b367ca6d27a66e36f2"
    assert Credentials("k", FUTURES_SECRET).sign(mixed) == expected


def test_rsa_signature_is_encoded_once_and_verifies(build):
    seen = set()
    for stamp in range(10**12, 10**12 + 5):
        payload, signature = signed_query(build, "Spot", "/x", {}, stamp, private_key=pem(RSA))
        assert not set(signature) & set("+/=")
        seen |= set(unquote(signature))
        raw = base64.b64decode(unquote(signature), validate=True)
        RSA.public_key().verify(raw, payload.encode(), padding.PKCS1v15(), hashes.SHA256())
    assert seen >= set("+/=")


def test_ed25519_signature_verifies(build):
    payload, signature = signed_query(
        build, "Spot", "/x", {"a": "é"}, 10**12, private_key=pem(ED25519)
    )
    assert payload == "a=%C3%A9&timestamp=1000000000000"
    ED25519.public_key().verify(base64.b64decode(unquote(signature)), payload.encode())


@pytest.mark.parametrize("product", ["Spot", "Usdm"])
@pytest.mark.parametrize(("key", "kind"), [(RSA, "RSA"), (ED25519, "Ed25519")])
def test_the_exchange_accepts_each_key_type(sim, connect, product, key, kind):
    sim.add_account("pair-key", public_key=public_pem(key))
    client = connect(product, api_key="pair-key", private_key=pem(key))
    assert client.key_type == kind
    assert client.open_orders("BTCUSDT") == []


TEXT = pem(ED25519)
FORMS = {
    "text": TEXT,
    "bytes": TEXT.encode(),
    "crlf": TEXT.replace("\n", "\r\n"),
    "bom": "\ufeff" + TEXT,
    "utf16": TEXT.encode("utf-16"),
    "literal newlines": TEXT.replace("\n", "\\n"),
    "one line": TEXT.replace("\n", " "),
    "quoted": f'"{TEXT}"',
    "body alone": TEXT.splitlines()[1],
    "der": base64.b64decode(TEXT.splitlines()[1]),
    "openssh": pem(ED25519, form=serialization.PrivateFormat.OpenSSH),
    "after its public key": public_pem(ED25519) + TEXT,
}


@pytest.mark.parametrize("form", FORMS)
def test_one_key_in_every_form(form, tmp_path):
    key, file = FORMS[form], tmp_path / "key.pem"
    file.write_bytes(key if isinstance(key, bytes) else key.encode())
    expected = base64.b64encode(ED25519.sign(b"x")).decode()
    for source in (key, file, str(file)):
        assert Credentials("k", private_key=source).sign(b"x") == expected


@pytest.mark.parametrize(
    "key",
    [pem(ED25519, b"pw"), pem(RSA, b"pw", serialization.PrivateFormat.TraditionalOpenSSL)],
    ids=["PKCS8", "traditional"],
)
def test_encrypted_key(key):
    assert Spot("k", private_key=key, passphrase="pw").key_type in ("Ed25519", "RSA")


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"private_key": pem(ED25519, b"pw")}, "give its passphrase"),
        ({"private_key": pem(ED25519, b"pw"), "passphrase": "no"}, "passphrase does not open"),
        ({"private_key": public_pem(ED25519)}, "is a public key"),
        ({"secret": TEXT}, "secret is a PEM key"),
        ({"private_key": SPOT_SECRET}, "an HMAC secret goes in secret"),
        ({"private_key": "missing/key.pem"}, "nor the path of one"),
        ({"private_key": TEXT[:60]}, "cut short"),
        ({"private_key": pem(ec.generate_private_key(ec.SECP256R1()))}, "takes RSA and Ed25519"),
        ({"private_key": TEXT, "secret": "s"}, "not both"),
        ({"secret": "two\nlines"}, "line break"),
    ],
)
def test_a_wrong_key_is_named_when_the_client_is_built(build, options, cause):
    with pytest.raises(ValueError, match=cause) as caught:
        build(api_key="k", **options)
    assert SPOT_SECRET not in str(caught.value)
    assert TEXT.splitlines()[1][:20] not in str(caught.value)


def test_pasted_newlines(sim, connect):
    assert connect(api_key=f"{sim.api_key}\n", secret=f" {sim.secret}\r\n").account().balances


def test_from_env(sim, monkeypatch):
    with pytest.raises(ValueError, match="TEST_API_KEY is not set"):
        Spot.from_env("TEST_")
    sim.add_account("pair-key", public_key=public_pem(ED25519))
    monkeypatch.setenv("TEST_API_KEY", "pair-key")
    monkeypatch.setenv("TEST_PRIVATE_KEY", FORMS["literal newlines"])
    with Spot.from_env("TEST_", base_url=sim.url) as spot:
        assert spot.open_orders() == []


@pytest.mark.parametrize("variable", ["TEST_ENV", "TEST_BASE_URL"])
def test_an_empty_variable_never_means_the_live_exchange(monkeypatch, variable):
    monkeypatch.setenv("TEST_API_KEY", "k")
    monkeypatch.setenv(variable, "")
    with pytest.raises(ValueError, match=f"{variable} is set but empty"):
        Spot.from_env("TEST_")
    assert "testnet" in repr(Spot.from_env("TEST_", env="testnet"))


@pytest.mark.parametrize("product", ["Spot", "Usdm"])
def test_a_server_clock_that_lags_and_then_jumps(sim, connect, product):
    sim.step_clock(-1.5)
    client = connect(product)
    client.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY)
    assert -1800 < client.clock_offset < -1400
    sim.step_clock(-10)
    client.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY)
    trail = [(r.path.rpartition("/")[2], r.status) for r in sim.requests]
    assert trail == [("time", 200), ("order", 200), ("order", 400), ("time", 200), ("order", 200)]
    assert len(sim.orders(product.lower())) == 2


def test_a_refused_timestamp_is_retried_once_only(sim, connect):
    sim.inject("error_before", on="GET /api/v3/account", times=9, status=400, code=-1021)
    with pytest.raises(ApiError) as caught:
        connect().account()
    assert caught.value.code == -1021
    assert [r.path for r in sim.requests].count("/api/v3/account") == 2


def test_no_secret_reaches_logs_reprs_or_errors(sim, connect, caplog):
    caplog.set_level(logging.DEBUG)
    client = connect("Usdm", retries=1)
    key = client.new_listen_key()
    raw = client.raw.new_listen_key()
    client.account()
    signature = sim.requests[-1].query.rpartition("signature=")[2]
    echo = f"<p>bad {sim.api_key} /account?signature={signature} /ws/{key.listen_key}</p>"
    sim.inject("error_before", times=2, status=502, body=echo)
    with pytest.raises(ApiError) as caught:
        client.account()
    ours = [r.getMessage() for r in caplog.records if not r.name.startswith("aiohttp")]
    shown = " ".join([*ours, *map(repr, (client, vars(client), key, raw, caught.value))])
    assert "RequestRecord" in shown
    for secret in (sim.api_key, sim.secret, signature, key.listen_key):
        assert secret not in shown

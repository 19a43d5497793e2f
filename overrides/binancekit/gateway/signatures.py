"""Checks a bot's signature and timestamp as the exchange would. No I/O."""

from __future__ import annotations

import base64
import hmac
import re
from collections.abc import Callable, Mapping
from typing import Any

import msgspec
from cryptography.exceptions import InvalidSignature, UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ed25519, padding, rsa

from binancekit.config.credentials import Credentials
from binancekit.config.key_types import KeyType
from binancekit.middleware.replies import BadRequest

Verify = Callable[[bytes, str], bool]

_DEFAULT_WINDOW_MS = 5000
_LONGEST_WINDOW_MS = 60_000
_MOST_AHEAD_MS = 1000
_LEAST_MICROSECONDS = 10**14
_is_timestamp = re.compile(r"[0-9]{1,20}").fullmatch
_is_window = re.compile(r"[0-9]{1,20}(\.[0-9]{1,3})?").fullmatch


def by_signing(credentials: Credentials) -> Verify:
    """Each of the exchange's three schemes gives one signature for one text."""
    is_hex = credentials.key_type == "HMAC"

    def verify(payload: bytes, signature: str) -> bool:
        sent = signature.lower() if is_hex else signature
        return sent.isascii() and hmac.compare_digest(credentials.sign(payload), sent)

    return verify


def by_public_key(pem: bytes) -> tuple[KeyType, Verify]:
    try:
        key = serialization.load_pem_public_key(pem)
    except (ValueError, UnsupportedAlgorithm):
        raise ValueError("public_key is not a public key in PEM form") from None
    if not isinstance(key, ed25519.Ed25519PublicKey | rsa.RSAPublicKey):
        raise ValueError("public_key must be an RSA or Ed25519 key")

    def verify(payload: bytes, signature: str) -> bool:
        try:
            sent = base64.b64decode(signature, validate=True)
            if isinstance(key, rsa.RSAPublicKey):
                key.verify(sent, payload, padding.PKCS1v15(), hashes.SHA256())
            else:
                key.verify(sent, payload)
        except (ValueError, InvalidSignature):
            return False
        return True

    return "RSA" if isinstance(key, rsa.RSAPublicKey) else "Ed25519", verify


def request_payload(query: bytes, body: bytes) -> bytes:
    return _unsigned(query) + _unsigned(body)


def frame_payload(params: Mapping[str, Any]) -> bytes:
    pairs = (f"{name}={_text(params[name])}" for name in sorted(params) if name != "signature")
    return "&".join(pairs).encode()


def check_signature(verify: Verify, payload: bytes, signature: object) -> None:
    if not signature or not isinstance(signature, str):
        raise missing("signature")
    if not verify(payload, signature):
        raise BadRequest(-1022, "Signature for this request is not valid.")


def window_of(given: Mapping[str, Any]) -> tuple[int, int]:
    """When the request was signed and when it expires, in milliseconds."""
    timestamp = str(given.get("timestamp"))
    if not _is_timestamp(timestamp):
        raise missing("timestamp")
    window = given.get("recvWindow")
    if window is None or window == "":
        window = _DEFAULT_WINDOW_MS
    elif not _is_window(window := str(window)):
        raise BadRequest(-1100, "recvWindow has characters that a number may not")
    if float(window) > _LONGEST_WINDOW_MS:
        raise BadRequest(-1131, f"recvWindow must be less than {_LONGEST_WINDOW_MS}.")
    signed = int(timestamp)
    if signed >= _LEAST_MICROSECONDS:
        signed //= 1000
    return signed, signed + int(float(window))


def fault_of_window(window: tuple[int, int], now: int, uncertainty: int) -> BadRequest | None:
    """The exchange's time is between `now` and `now + uncertainty`."""
    if window[0] >= now + uncertainty + _MOST_AHEAD_MS:
        return BadRequest(
            -1021, "Timestamp for this request was 1000ms ahead of the server's time."
        )
    if now > window[1]:
        return BadRequest(-1021, "Timestamp for this request is outside of the recvWindow.")
    return None


def _unsigned(form: bytes) -> bytes:
    if b"signature=" not in form:
        return form
    return b"&".join([part for part in form.split(b"&") if not part.startswith(b"signature=")])


def _text(value: object) -> str:
    return value if isinstance(value, str) else msgspec.json.encode(value).decode()


def missing(name: str) -> BadRequest:
    return BadRequest(
        -1102, f"Mandatory parameter '{name}' was not sent, was empty/null, or malformed."
    )

"""Reads RSA and Ed25519 private keys from PEM, DER or OpenSSH data, or from a file."""

from __future__ import annotations

import base64
import binascii
import os
import re
from collections.abc import Callable
from pathlib import Path

from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ed25519, padding, rsa

from binancekit.config.key_types import KeySource, KeyType

_PEM = re.compile(r"-----BEGIN ([A-Z0-9 ]+)-----(.*?)-----END \1-----", re.DOTALL)
_MAX_KEY_BYTES = 2**20
_DER_SEQUENCE = b"\x30"
_IS_PUBLIC_KEY = (
    "private_key is a public key; give the private half, and register this one with Binance"
)
_NOT_A_KEY = "private_key is neither a PEM key nor the path of one; an HMAC secret goes in secret"


def load_signer(
    source: KeySource, passphrase: str | bytes | None
) -> tuple[KeyType, Callable[[bytes], str]]:
    password = passphrase.encode() if isinstance(passphrase, str) else passphrase
    key = _parse(_read(source), password or None)
    if isinstance(key, ed25519.Ed25519PrivateKey):
        return "Ed25519", lambda payload: base64.b64encode(key.sign(payload)).decode()
    if isinstance(key, rsa.RSAPrivateKey):
        scheme = padding.PKCS1v15(), hashes.SHA256()
        return "RSA", lambda payload: base64.b64encode(key.sign(payload, *scheme)).decode()
    raise ValueError(f"private_key is a {type(key).__name__}; Binance takes RSA and Ed25519")


def _read(source: KeySource) -> bytes:
    if isinstance(source, bytes):
        return source
    if not isinstance(source, str | os.PathLike):
        raise TypeError(f"private_key must be text, bytes or a path, not {type(source).__name__}")
    if isinstance(source, str) and ("-----BEGIN" in source or source.startswith("ssh-")):
        return source.encode()
    try:
        with Path(os.path.expanduser(os.fspath(source).strip())).open("rb") as file:
            return file.read(_MAX_KEY_BYTES)
    except (OSError, ValueError) as error:
        # Text that names no file may be the key itself, so it is never quoted back.
        if isinstance(source, str) and not os.path.lexists(source):
            return source.encode()
        reason = getattr(error, "strerror", None) or "bad path"
        raise ValueError(f"cannot read the private_key file {source}: {reason}") from None


def _as_text(data: bytes) -> str:
    # A PEM is ASCII, so dropping NULs and byte-order marks also decodes UTF-16 and UTF-32.
    text = data.replace(b"\0", b"").decode("ascii", errors="ignore")
    return text.replace("\\r", "").replace("\\n", "\n")


def _parse(data: bytes, password: bytes | None) -> object:
    text = _as_text(data)
    blocks = _PEM.findall(text)
    private = [(label, body) for label, body in blocks if "PRIVATE KEY" in label]
    if len(private) > 1:
        raise ValueError(f"private_key holds {len(private)} private keys; keep one")
    if private:
        label, body = private[0]
        # Old-style encrypted keys have header lines; elsewhere white space means nothing.
        lines = map(str.strip, body.strip().splitlines()) if ":" in body else body.split()
        pem = "\n".join([f"-----BEGIN {label}-----", *lines, f"-----END {label}-----\n"])
        if label.startswith("OPENSSH"):
            return _load(serialization.load_ssh_private_key, pem.encode(), password)
        return _load(serialization.load_pem_private_key, pem.encode(), password)
    if blocks or text.startswith("ssh-"):
        raise ValueError(_IS_PUBLIC_KEY)
    if "-----BEGIN" in text:
        raise ValueError("private_key is cut short: its -----END line is missing")
    try:
        der = base64.b64decode("".join(text.split()), validate=True)
    except binascii.Error:
        der = data
    if not der.startswith(_DER_SEQUENCE):
        raise ValueError(_NOT_A_KEY)
    return _load(serialization.load_der_private_key, der, password, unreadable=_NOT_A_KEY)


def _load(
    loader: Callable[[bytes, bytes | None], object],
    data: bytes,
    password: bytes | None,
    unreadable: str = "private_key is damaged: it does not parse as a private key",
) -> object:
    try:
        return loader(data, None)
    except TypeError:
        if password is None:
            raise ValueError("private_key is encrypted; give its passphrase") from None
    except (ValueError, UnsupportedAlgorithm):
        raise ValueError(unreadable) from None
    try:
        return loader(data, password)
    except ValueError:
        raise ValueError("the passphrase does not open private_key") from None
    except UnsupportedAlgorithm as error:
        raise ValueError(f"private_key cannot be decrypted here: {error}") from None

"""Holds an API key, and the secret or private key that signs its requests."""

from __future__ import annotations

import hashlib
import hmac
from collections.abc import Callable

from binancekit.config.key_types import KeySource, KeyType


class Credentials:
    """Signs requests. Its repr and its errors never show a secret."""

    def __init__(
        self,
        api_key: str | None = None,
        secret: str | bytes | None = None,
        private_key: KeySource | None = None,
        passphrase: str | bytes | None = None,
    ) -> None:
        if secret is not None and private_key is not None:
            raise ValueError("give secret (HMAC) or private_key (RSA, Ed25519), not both")
        if api_key is None and (secret is not None or private_key is not None):
            raise ValueError("api_key is missing: a secret or private key signs for an API key")
        self.api_key = None if api_key is None else _clean_key_text("api_key", api_key)
        self.key_type: KeyType | None = None
        self.secrets: tuple[str, ...] = (self.api_key,) if self.api_key else ()
        self._sign: Callable[[bytes], str] | None = None
        if secret is not None:
            text = _clean_key_text("secret", secret)
            self.secrets += (text,)
            self.key_type, self._sign = "HMAC", _hmac_signer(text)
        elif private_key is not None:
            from binancekit.config.private_keys import load_signer  # cryptography is slow to import

            self.key_type, self._sign = load_signer(private_key, passphrase)

    def __repr__(self) -> str:
        return f"Credentials(key_type={self.key_type!r})"

    @property
    def fingerprint(self) -> str:
        """A hash that identifies the key in a shared store without revealing it."""
        return hashlib.sha256((self.api_key or "").encode()).hexdigest()[:16]

    def require(self, method: str, *, signed: bool) -> None:
        if self.api_key is None or (signed and self._sign is None):
            needs = "api_key, and secret or private_key" if signed else "api_key"
            lacking = "BINANCE_SECRET or BINANCE_PRIVATE_KEY" if self.api_key else "BINANCE_API_KEY"
            raise ValueError(
                f"{method} needs a client built with {needs}. "
                f"For from_env() and the command line, set {lacking}"
            )

    def sign(self, payload: bytes) -> str:
        """Return the signature, in hex for an HMAC key and in base64 for the others."""
        if self._sign is None:
            raise ValueError("signing needs a client built with secret or private_key")
        return self._sign(payload)


def _clean_key_text(name: str, value: object) -> str:
    if isinstance(value, bytes):
        value = value.decode(errors="replace")
    if not isinstance(value, str):
        raise TypeError(f"{name} must be text, not {type(value).__name__}")
    text = value.lstrip("\ufeff").strip()
    if "-----BEGIN" in text:
        raise ValueError(f"{name} is a PEM key; pass an RSA or Ed25519 key as private_key")
    if not text:
        raise ValueError(f"{name} is empty")
    if not (text.isascii() and text.isprintable()) or " " in text:
        raise ValueError(f"{name} holds a space, a line break or a character outside ASCII")
    return text


def _hmac_signer(secret: str) -> Callable[[bytes], str]:
    keyed = hmac.new(secret.encode(), digestmod="sha256")

    def sign(payload: bytes) -> str:
        mac = keyed.copy()
        mac.update(payload)
        return mac.hexdigest()

    return sign

"""Accounts, their keys and their listen keys."""

import base64
import hmac
import itertools
import random
from collections.abc import Iterator
from dataclasses import dataclass, field

from cryptography.exceptions import InvalidSignature, UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ed25519, padding, rsa

from .clock import HOUR, Clock
from .errors import Refusal
from .trading.conversions import Conversions
from .trading.desk import Desk
from .trading.portfolio import Portfolio
from .trading.wallet import Entry, Wallet

Key = bytes | rsa.RSAPublicKey | ed25519.Ed25519PublicKey
# What a listen key streams the events of.
Publisher = Desk | Portfolio


def load_key(secret: str | None, public_key: str | bytes | None) -> Key:
    if secret and public_key is None:
        return secret.encode()
    if secret is not None or not public_key:
        raise ValueError("An account needs either secret or public_key, and not both")
    pem = public_key.encode() if isinstance(public_key, str) else public_key
    try:
        key = serialization.load_pem_public_key(pem)
    except (ValueError, UnsupportedAlgorithm):
        raise ValueError("public_key is not a public key in PEM form") from None
    if not isinstance(key, rsa.RSAPublicKey | ed25519.Ed25519PublicKey):
        raise ValueError("public_key must be an RSA or Ed25519 key")
    return key


@dataclass(eq=False)
class Family:
    """A master's sub-accounts, oldest first, and the transfers among them all."""

    members: list["Account"] = field(default_factory=list)
    transfers: list[Entry] = field(default_factory=list)
    ids: Iterator[int] = field(default_factory=lambda: itertools.count(1))


@dataclass(eq=False)
class Account:
    uid: int
    key: Key = field(repr=False)
    desks: dict[str, Desk] = field(repr=False)
    api_key: str = field(repr=False)
    revoked: bool = False
    wallet: Wallet = field(default_factory=Wallet, repr=False)
    conversions: Conversions = field(default_factory=Conversions, repr=False)
    email: str = ""
    created: int = 0
    master: "Account | None" = field(default=None, repr=False)
    family: Family = field(default_factory=Family, repr=False)  # shared with its master
    portfolio: Portfolio = field(init=False, repr=False)

    def __post_init__(self) -> None:
        self.portfolio = Portfolio(self.desks)

    def has_signed(self, payload: bytes, signature: str) -> bool:
        try:
            if isinstance(self.key, bytes):
                expected = hmac.digest(self.key, payload, "sha256")
                return hmac.compare_digest(expected, bytes.fromhex(signature))
            raw = base64.b64decode(signature, validate=True)
            if isinstance(self.key, rsa.RSAPublicKey):
                self.key.verify(raw, payload, padding.PKCS1v15(), hashes.SHA256())
            else:
                self.key.verify(raw, payload)
        except (ValueError, InvalidSignature):
            return False
        return True


@dataclass(eq=False)
class ListenKey:
    value: str = field(repr=False)
    desk: Publisher
    expires: int


class ListenKeys:
    """Each desk has at most one live key, which lasts an hour from its last renewal."""

    def __init__(self, clock: Clock, seed: int) -> None:
        self._clock = clock
        self._random = random.Random(f"{seed}/listen keys")
        self._keys: dict[Publisher, ListenKey] = {}

    def _live(self, desk: Publisher) -> ListenKey | None:
        key = self._keys.get(desk)
        return key if key and key.expires > self._clock.now() else None

    def find(self, value: str) -> ListenKey | None:
        return next((self._live(k.desk) for k in self._keys.values() if k.value == value), None)

    def open(self, desk: Publisher) -> ListenKey:
        if self._live(desk):
            return self.renew(desk)
        value = self._random.randbytes(32).hex()
        self._keys[desk] = ListenKey(value, desk, self._clock.now() + HOUR)
        return self._keys[desk]

    def renew(self, desk: Publisher, value: str | None = None) -> ListenKey:
        key = self._live(desk)
        if key is None or value not in (None, key.value):
            raise Refusal(-1125, "This listenKey does not exist.")
        key.expires = self._clock.now() + HOUR
        return key

    def expire(self, account: Account) -> None:
        publishers: list[Publisher] = [*account.desks.values(), account.portfolio]
        for desk in publishers:
            if key := self._live(desk):
                key.expires = self._clock.now()

    def close(self, desk: Publisher, value: str | None = None) -> None:
        self.renew(desk, value).expires = 0

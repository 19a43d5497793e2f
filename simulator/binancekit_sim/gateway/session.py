"""What a WebSocket API connection remembers: its logon and its subscriptions."""

import itertools
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import msgspec
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey

from ..accounts import Account
from ..contract.catalog import Operation
from ..errors import Refusal, rejected_key
from ..exchange import Exchange
from ..streams.losses import USER
from ..values import Json
from .calls import Call, Handler
from .dispatch import Request

_MOST_SUBSCRIPTIONS = 1000


@dataclass(frozen=True)
class _Subscription:
    account: Account
    listener: Callable[[Json], None]
    by_logon: bool


class Session:
    """`push` sends a frame that answers no request, on `connection`."""

    def __init__(
        self,
        exchange: Exchange,
        product: str,
        push: Callable[[Json], None],
        shows_limits: bool,
        connection: object = None,
    ) -> None:
        self.shows_limits = shows_limits
        self._clock = exchange.clock
        self._product = product
        self._push = push
        self._connection = connection
        self._losses = exchange.losses
        self._account: Account | None = None
        self._connected_since = self._clock.now()
        self._authorized_since: int | None = None
        self._subscriptions: dict[int, _Subscription] = {}
        self._ids = itertools.count()
        self.handlers: dict[str, Handler] = {
            "logon": self._logon,
            "sessionStatus": self._status,
            "logout": self._logout,
            "subscribeUserData": lambda call: self._subscribe(self._account, by_logon=True),
            "subscribeUserDataSigned": lambda call: self._subscribe(call.account, by_logon=False),
            "unsubscribeUserData": self._unsubscribe,
            "sessionSubscriptions": lambda _: [{"subscriptionId": n} for n in self._subscriptions],
        }

    def request(self, operation: Operation, params: Json, ip: str) -> Request:
        key = params.get("apiKey")
        handler = self.handlers.get(operation.id)
        return Request(
            operation,
            params,
            ip,
            None if key is None else as_text(key),
            signed_payload(params) if "signature" in params else b"",
            # The session's own signed methods always bring their key.
            session=None if handler else self._account,
            handler=handler,
        )

    def revoke(self, account: Account) -> None:
        """Forget an account whose key no longer works, and say so."""
        ended = [id for id, s in self._subscriptions.items() if s.account is account]
        if ended or self._account is account:
            refusal = rejected_key()
            self._push({"id": None, "status": refusal.status, "error": refusal.body})
        if self._account is account:
            self._account = self._authorized_since = None
        self._end(ended)

    def close(self) -> None:
        self._end(list(self._subscriptions))

    def _logon(self, call: Call) -> Json:
        assert call.account
        if not isinstance(call.account.key, Ed25519PublicKey):
            raise Refusal(-1020, "Only Ed25519 keys can log on.")
        if call.account is not self._account:
            self._logout(call)
        self._account, self._authorized_since = call.account, call.now
        return self._status(call)

    def _logout(self, call: Call) -> Json:
        self._account = self._authorized_since = None
        self._end([id for id, s in self._subscriptions.items() if s.by_logon])
        return self._status(call)

    def _status(self, call: Call) -> Json:
        status = {
            "apiKey": self._account and self._account.api_key,
            "authorizedSince": self._authorized_since,
            "connectedSince": self._connected_since,
            "returnRateLimits": self.shows_limits,
            "serverTime": call.now,
        }
        if self._product == "spot":
            status["userDataStream"] = bool(self._subscriptions)
        return status

    def _subscribe(self, account: Account | None, *, by_logon: bool) -> Json:
        if account is None:
            raise Refusal(-1002, "You are not authorized to execute this request.", 401)
        if any(s.account is account for s in self._subscriptions.values()):
            raise Refusal(-2035, "User Data Stream subscription already active.")
        if len(self._subscriptions) >= _MOST_SUBSCRIPTIONS:
            raise Refusal(-2042, "Maximum active subscriptions reached for this connection.")
        id = next(self._ids)

        def listener(event: Json) -> None:
            sent = self._losses.outgoing(self._product, USER, event)
            if sent is not None and self._losses.reaches(self._connection, self._product, USER):
                self._push({"subscriptionId": id, "event": sent})

        self._losses.subscribed(self._connection, USER)
        self._subscriptions[id] = _Subscription(account, listener, by_logon)
        account.desks[self._product].listeners.append(listener)
        return {"subscriptionId": id}

    def _unsubscribe(self, call: Call) -> Json:
        id = call.params.get("subscriptionId")
        if id is not None and id not in self._subscriptions:
            raise Refusal(-2036, "User Data Stream subscription not active.")
        self._end(list(self._subscriptions) if id is None else [id])
        return {}

    def _end(self, ids: list[int]) -> None:
        for id in ids:
            subscription = self._subscriptions.pop(id)
            subscription.account.desks[self._product].listeners.remove(subscription.listener)
            subscription.listener({"e": "eventStreamTerminated", "E": self._clock.now()})


def as_text(value: Any) -> str:
    return value if isinstance(value, str) else msgspec.json.encode(value).decode()


def signed_payload(params: Mapping[str, Any]) -> bytes:
    """Sorted by name, and not percent-encoded."""
    names = sorted(params.keys() - {"signature"})
    return "&".join(f"{name}={as_text(params[name])}" for name in names).encode()

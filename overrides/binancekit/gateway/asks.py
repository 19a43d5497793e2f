"""A bot's call on its way through the gateway, whether it came by REST or on a socket."""

from __future__ import annotations

from collections.abc import Awaitable, Callable, Hashable

from msgspec import Struct

from binancekit._context import AsyncContext
from binancekit.core.effects import Flow, Response
from binancekit.gateway.bots import ANONYMOUS, Bot
from binancekit.middleware.relay import Incoming
from binancekit.middleware.replies import refusal

Run = Callable[[Flow[Response]], Awaitable[Response]]


class Ask(Struct):
    context: AsyncContext
    run: Run
    incoming: Incoming
    bot: Bot | None
    party: tuple[str, str]  # whose share it uses: a name, and a program if the name is shared
    connection: Hashable

    @property
    def name(self) -> str:
        return self.bot.name if self.bot else ANONYMOUS

    @property
    def budget(self) -> str:
        """The first budget that the call draws on."""
        operation = self.incoming.operation
        return operation.costs[0].bucket.name if operation and operation.costs else ""

    @property
    def operation_name(self) -> str:
        operation = self.incoming.operation
        return operation.name if operation else f"{self.incoming.method} {self.incoming.path}"


def too_many(what: str) -> Response:
    message = f"binancekit: too many {what}; this one was not sent"
    return refusal(429, -1003, message, **{"retry-after": "1"})


def stopping() -> Response:
    return refusal(503, -1016, "binancekit: the gateway is shutting down; nothing was sent")

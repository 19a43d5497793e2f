"""Signing, limits, the guard, the journal and look-ups, for any code that uses httpx."""

from binancekit.middleware.transport import AsyncTransport, Transport

__all__ = ["AsyncTransport", "Transport"]

"""How the use of a live object ends."""

from binancekit.errors import BinanceError


class StreamClosed(BinanceError):
    """A stream was used after `close()`."""


class StreamDetached(StreamClosed):
    """A stream was used away from its process or event loop. Iteration raises this too."""

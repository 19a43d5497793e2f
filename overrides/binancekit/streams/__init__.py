"""Streams over WebSocket. Importing this package loads neither asyncio nor picows."""

from binancekit.streams.events import Gap, StreamClosed, decode_event
from binancekit.streams.names import unchecked
from binancekit.streams.options import SubscribeOptions

__all__ = ["Gap", "StreamClosed", "SubscribeOptions", "decode_event", "unchecked"]

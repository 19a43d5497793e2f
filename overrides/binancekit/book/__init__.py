"""Local order books. Importing this package loads neither asyncio nor picows."""

from binancekit.book.core import OrderBook
from binancekit.book.side import InsufficientDepth, Level
from binancekit.book.view import BookView

__all__ = ["BookView", "InsufficientDepth", "Level", "OrderBook"]

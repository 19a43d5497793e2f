"""The checked options of `order_book()`."""

from binancekit.live.keywords import BookOptions as BookOptions
from binancekit.streams.options import Options


class BookChoices(Options, keywords=BookOptions, noun="book option"):
    outage_notice = 0

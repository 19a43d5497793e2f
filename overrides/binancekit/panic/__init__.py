"""The panic button, and the dead man's switch."""

from binancekit.panic.report import OpenItem, PanicIncomplete, PanicReport

__all__ = ["OpenItem", "PanicIncomplete", "PanicReport"]

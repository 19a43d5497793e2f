"""Checks each order against the user's own limits, before anything is recorded or sent."""

from binancekit.guard.intent import OrderIntent
from binancekit.guard.rules import Guard

__all__ = ["Guard", "OrderIntent"]

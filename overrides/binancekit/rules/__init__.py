"""A symbol's filters: exact rounding, and checks before an order is sent."""

from binancekit.rules.symbol import Rules as Rules

"""Symbols, books, trades and their history: what every account sees alike."""

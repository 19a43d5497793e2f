"""Writes an account's own records to one file, for `binancekit export`."""

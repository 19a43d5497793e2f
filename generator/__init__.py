"""Turns the hand-written spec into published bundles and the `binancekit_api` package."""

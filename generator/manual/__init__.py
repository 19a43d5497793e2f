"""Builds the manual: the pages of docs/ and a generated API reference, as a static site."""

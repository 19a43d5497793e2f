"""Streams and their events. Every module here is imported, and registers itself."""

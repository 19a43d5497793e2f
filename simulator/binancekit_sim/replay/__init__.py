"""Reads recordings of market streams, and plays them to subscribers."""

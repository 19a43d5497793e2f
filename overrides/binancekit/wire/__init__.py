"""Encodes arguments exactly, and decodes replies even when they differ from the spec."""

"""Turns the bundled documents into what the reference's pages show."""

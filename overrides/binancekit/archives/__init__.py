"""The exchange's public archive: its layout, a verified cache of it, and readers for its files."""

"""Arguments out and replies in: exact encoding, and decoding that survives drift."""

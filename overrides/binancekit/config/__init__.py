"""What a client is built with: its settings and its keys."""

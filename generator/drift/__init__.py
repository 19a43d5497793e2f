"""Lists where the spec and the official SDK differ: `make drift`."""

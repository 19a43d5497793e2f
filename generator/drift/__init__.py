"""Lists what the official SDK has and the spec lacks: `make drift`."""

"""The life of a call, written once and free of I/O. `drivers` runs it, blocking or async."""

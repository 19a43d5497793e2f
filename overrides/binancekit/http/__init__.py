"""REST on the wire. Importing this package loads no HTTP library."""

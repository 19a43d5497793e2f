"""Sends REST calls over HTTP. Importing this package loads no HTTP library."""

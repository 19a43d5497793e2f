"""The checks between a request and its handler, whichever transport carried it."""

"""Lists what has changed in the published documents since a release: `make spec-diff`.

The stock tools know neither AsyncAPI 3's models nor that our extensions matter, so this is our own.
"""

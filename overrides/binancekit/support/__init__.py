"""Small helpers that know nothing of calls or streams."""

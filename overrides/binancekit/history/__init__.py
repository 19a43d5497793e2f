"""`client.history`: every row of a time range, from the archive and from REST."""

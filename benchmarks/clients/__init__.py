"""One module for each client, with one function for each kind of work that it can do."""

"""A search for counterexamples to the promises of the live account and the journal."""

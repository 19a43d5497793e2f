"""Rate-limit budgets: `ledger` does the sums, and a store says who shares them."""

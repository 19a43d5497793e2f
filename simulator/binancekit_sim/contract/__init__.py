"""What the bundled documents say: operations, their parameters and their costs."""

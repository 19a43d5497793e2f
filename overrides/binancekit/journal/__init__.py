"""A durable record of the calls that change state. docs/journal.md says what it promises."""

"""A durable record of the calls that change state. docs/topics/journal.md says what it promises."""

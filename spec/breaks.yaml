# The changes since the last release that would break a generated client. Each is a line that
# `make spec-diff` prints, under the reason for it. `make publish` shows both to the spec's users.

- reason: >-
    The exchange sends null for these on a stop that does not trail, so a client that took only text
    already failed on it.
  lines:
    - 'portfolio: model ConditionalOrder: field activatePrice: type was string as decimal, and is null or string as decimal'
    - 'portfolio: model ConditionalOrder: field priceRate: type was string as decimal, and is null or string as decimal'

- reason: >-
    The exchange can answer with null here, so a client that took only a list already failed on it.
  lines:
    - 'portfolio: model DebtRepayment: field specifyRepayAssets: type was list of (string), and is list of (string) or null'

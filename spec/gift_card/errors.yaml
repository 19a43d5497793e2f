x-binance-errors:
  - {code: -18002, name: DAILY_AMOUNT_EXCEEDED, meaning: The day's cards would be worth more than is allowed.}
  - {code: -18003, name: DAILY_COUNT_EXCEEDED, meaning: No more cards may be made today.}
  - {code: -18004, name: TOO_MANY_WRONG_CODES, meaning: Wrong codes have stopped redemptions until midnight UTC.}
  - {code: -18005, name: TOO_MANY_WRONG_NUMBERS, meaning: Wrong card numbers have stopped checks for now.}
  - {code: -18006, name: CARD_AMOUNT_TOO_SMALL, meaning: The card would be worth too little.}
  - {code: -18007, name: CARD_TOKEN_NOT_SUPPORTED, meaning: Cards cannot hold this asset.}

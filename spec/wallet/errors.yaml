x-binance-errors:
  - {code: -4106, name: TAG_NOT_SUPPORTED_FOR_NETWORK, meaning: 'The network has no memos, so `addressTag` must be left out.'}

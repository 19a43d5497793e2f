x-binance-errors:
  - {code: -4106, name: TAG_NOT_SUPPORTED_FOR_NETWORK, meaning: 'The network has no memos, so `addressTag` must be left out.'}
  - {code: -30106, name: CROSS_BORDER_LIMIT, meaning: 'Brazil blocks a deposit or withdrawal across its border that is worth over USD 100,000.'}

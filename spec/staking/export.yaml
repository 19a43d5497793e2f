x-binance-export:
  onchain:
    <<: &reward {kind: rewards, wallet: main, effects: [{is: credit}]}
    read: onchainRewards
    values: {incomeType: ONCHAIN}
    fields: {asset: asset, amount: amount, info: type}
  soft:
    <<: *reward
    read: softRewards
    values: {incomeType: SOFT}
    fields: {asset: rewardAsset, amount: rewards}
  boost:  # a reward is distributed first, and reaches the wallet when it is claimed
    <<: *reward
    read: boostRewards
    calls: [{type: CLAIM}]
    values: {incomeType: BOOST, statusText: SUCCESS}
    fields: {asset: token, amount: amount, statusText: status}
    effects: [{is: credit, when: {statusText: [SUCCESS]}}]
  # These two raise what a token is worth, and change no balance.
  wbeth:
    kind: rewards
    read: wbethRewards
    wallet: main
    values: {incomeType: WBETH, asset: ETH}
    fields: {amount: amountInETH}
    omits: [swaps into and out of WBETH and BNSOL]
  bnsol:
    kind: rewards
    read: bnsolRewards
    wallet: main
    values: {incomeType: BNSOL, asset: SOL}
    fields: {amount: amountInSOL}

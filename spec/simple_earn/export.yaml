x-binance-export:
  flexible:
    <<: &reward {kind: rewards, wallet: main, effects: [{is: credit}]}
    read: flexibleRewards
    calls: [{type: ALL}]
    values: {incomeType: FLEXIBLE}
    fields: {asset: asset, amount: rewards, info: type}
  locked:
    <<: *reward
    read: lockedRewards
    values: {incomeType: LOCKED}
    fields: {asset: asset, amount: amount, info: type}
  bfusd:
    <<: *reward
    read: bfusdRewards
    values: {incomeType: BFUSD, asset: BFUSD}
    fields: {asset: rewardAsset, amount: rewardsAmount}
    omits: [swaps into and out of BFUSD and RWUSD]
  rwusd:
    <<: *reward
    read: rwusdRewards
    values: {incomeType: RWUSD, asset: RWUSD}
    fields: {asset: rewardAsset, amount: rewardsAmount}

# What a field means throughout the wallet.
x-binance-glossary:
  total: How many rows there are in all.
  tx_id: The transaction's id on the blockchain.
  tr_id: The id of the travel rule record.
  trans_id: The exchange's id for the conversion.
  wallet_type: 'The wallet concerned: 0 for spot, 1 for funding.'
  unlock_confirm: How many confirmations a deposit needs before it can be withdrawn.
  freeze: The amount that is frozen, in units of the asset.
  withdrawing: The amount in unfinished withdrawals, in units of the asset.
  withdraw_fee: What a withdrawal costs, in units of the asset.
  total_asset_of_btc: The worth of all that was held, in BTC.
  snapshots: One record for each day.
  details: One entry for each small balance.
  dribblet_percentage: The fee, as a fraction of what the balances fetch.
  vasp_name: The name of the provider of virtual asset services, such as another exchange.
  last_updated: When the list last changed, or 0 if it is empty.
  country_code: The country's two letters, in lower case.
  require_questionnaire: Whether the funds wait for answers.

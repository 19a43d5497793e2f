paths:
  /sapi/v1/capital/config/getall:
    get:
      operationId: coins
      tags: [Capital]
      summary: Every asset, with the account's balance and each network's fees and limits.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 10}
      responses:
        '200':
          description: One entry for each asset.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Coin'}}
              example:
                - coin: USDT
                  name: TetherUS
                  depositAllEnable: true
                  withdrawAllEnable: true
                  isLegalMoney: false
                  trading: true
                  free: '880'
                  locked: '60'
                  freeze: '0'
                  withdrawing: '0'
                  networkList:
                    - {network: ETH, coin: USDT, name: Ethereum, isDefault: true, depositEnable: true, withdrawEnable: true,
                      withdrawFee: '1.5', withdrawMin: '10', withdrawMax: '5000000', withdrawIntegerMultiple: '0.000001',
                      withdrawTag: false, addressRegex: '^0x[0-9a-fA-F]{40}$', memoRegex: '', minConfirm: 6, unLockConfirm: 64, busy: false}
  /sapi/v1/asset/assetDetail:
    get:
      operationId: assetDetails
      tags: [Capital]
      summary: Whether assets can be deposited and withdrawn, on any network.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      description: '`coins` has the same for each network.'
      parameters:
        - $ref: '#/components/parameters/optionalAsset'
      responses:
        '200':
          description: The details, keyed by asset.
          content:
            application/json:
              schema: {type: object, additionalProperties: {$ref: '#/components/schemas/AssetDetail'}}
              example:
                USDT: {minWithdrawAmount: '10', withdrawFee: 1.5, depositStatus: true, withdrawStatus: true}
                OLD: {minWithdrawAmount: '400', withdrawFee: 200, depositStatus: false, withdrawStatus: true, depositTip: No longer listed}
components:
  schemas:
    Coin:
      description: An asset, the account's balance of it, and the networks that carry it.
      type: object
      required: [coin, name, depositAllEnable, withdrawAllEnable, isLegalMoney, trading, free, locked, freeze, withdrawing, networkList]
      properties:
        coin: {type: string}
        name: {type: string, description: 'What the asset is called in words, such as Bitcoin.'}
        depositAllEnable: {type: boolean, description: Whether the asset can be deposited. Each network has a switch of its own too.}
        withdrawAllEnable: {type: boolean, description: Whether the asset can be withdrawn. Each network has a switch of its own too.}
        isLegalMoney: {type: boolean, description: Whether it is a fiat currency.}
        trading: {type: boolean, description: Whether the asset can be traded.}
        free: {type: string, format: decimal}
        locked: {type: string, format: decimal}
        freeze: {type: string, format: decimal}
        withdrawing: {type: string, format: decimal}
        ipoing: {type: string, format: decimal, description: 'An amount in units of the asset, which the exchange does not explain.'}
        ipoable: {type: string, format: decimal, description: 'An amount in units of the asset, which the exchange does not explain.'}
        storage: {type: string, format: decimal, description: 'An amount in units of the asset, which the exchange does not explain.'}
        networkList: {type: array, items: {$ref: '#/components/schemas/CoinNetwork'},
          description: 'The blockchains that carry the asset, each with its terms.'}

    CoinNetwork:
      description: The terms on which an asset moves over one network.
      type: object
      required: [network, coin, name, isDefault, depositEnable, withdrawEnable, withdrawFee, withdrawMin, withdrawMax]
      properties:
        network: {type: string}
        coin: {type: string}
        name: {type: string, description: What the network is called in words.}
        isDefault: {type: boolean, description: Whether this network is used when none is named.}
        depositEnable: {type: boolean, description: Whether deposits are open on this network.}
        withdrawEnable: {type: boolean, description: Whether withdrawals are open on this network.}
        depositDesc: {type: string, description: Why deposits are off.}
        withdrawDesc: {type: string, description: Why withdrawals are off.}
        specialTips: {type: string, description: 'A notice about using this network, for people to read.'}
        specialWithdrawTips: {type: string, description: 'A notice about withdrawing on this network, for people to read.'}
        resetAddressStatus: {type: boolean, description: A flag of the network that the exchange does not explain.}
        addressRegex: {type: string, description: The pattern that an address must match.}
        memoRegex: {type: string, description: The pattern that a memo must match.}
        withdrawFee: {type: string, format: decimal}
        withdrawMin: {type: string, format: decimal, description: 'The smallest withdrawal, in units of the asset.'}
        withdrawMax: {type: string, format: decimal, description: 'The largest withdrawal, in units of the asset.'}
        withdrawIntegerMultiple: {type: string, format: decimal, description: "The step of a withdrawal's amount, in units of the asset."}
        withdrawInternalMin: {type: string, format: decimal, description: 'The least that can be sent to another Binance account, in units of the asset.'}
        depositDust: {type: string, format: decimal,
          description: 'A threshold for tiny deposits, in units of the asset. The exchange does not explain its effect.'}
        minConfirm: {type: integer, format: int64, description: Confirmations before a deposit is credited.}
        unLockConfirm: {type: integer, format: int64, x-binance-name: unlock_confirm, description: Confirmations before a deposit is unlocked.}
        sameAddress: {type: boolean, deprecated: true, description: The older flag for a network that needs a memo. Use `withdrawTag`.}
        withdrawTag: {type: boolean, description: 'True where a withdrawal needs a memo, false where it must have none.'}
        estimatedArrivalTime: {type: integer, format: int64,
          description: How long a transfer is expected to take. The exchange does not explain the unit.}
        busy: {type: boolean, description: A flag of the network that the exchange does not explain.}
        contractAddressUrl: {type: string, description: Where a block explorer shows token contracts.}
        contractAddress: {type: string, description: The token's smart contract on this network.}
        denomination: {type: integer, format: int64, description: How many of the network's tokens make one unit of the asset.}

    AssetDetail:
      description: An asset's deposit and withdrawal terms. A status is false only when it is so on every network.
      type: object
      required: [minWithdrawAmount, withdrawFee, depositStatus, withdrawStatus]
      properties:
        minWithdrawAmount: {type: [string, number], format: decimal, description: 'The smallest withdrawal, in units of the asset.'}
        withdrawFee: {type: [string, number], format: decimal}
        depositStatus: {type: boolean, description: Whether any network takes deposits.}
        withdrawStatus: {type: boolean, description: Whether any network allows withdrawals.}
        depositTip: {type: string, description: Why deposits are off.}

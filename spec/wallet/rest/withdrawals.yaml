x-binance-limits:
  # The history's weight is counted by the second, in place of the usual minute.
  wallet-withdrawals: {charges: withdrawals, scope: account, seconds: 1, limit: 180000, header: X-SAPI-USED-UID-WEIGHT-1S}
paths:
  /sapi/v1/capital/withdraw/apply:
    post:
      operationId: withdraw
      tags: [Capital]
      summary: Send funds to an address.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: reconcile
      x-binance-reconcile:
        kind: transfer
        clientId: withdrawOrderId
        lookup: withdrawals
        query: {withdrawOrderId: withdrawOrderId}
        created: applyTime
        same: {coin: coin, address: address, amount: amount}
        fee: transactionFee
      x-binance-cost: {uid: 900}
      description: >-
        Give a `withdrawOrderId`, so that `withdrawals` can find the withdrawal if the reply is lost. Where
        `questionnaireRequirements` answers anything but `NIL`, use `withdrawWithTravelRule` instead.
      parameters:
        - $ref: '#/components/parameters/coin'
        - $ref: '#/components/parameters/withdrawAddress'
        - $ref: '#/components/parameters/withdrawAmount'
        - $ref: '#/components/parameters/withdrawOrderId'
        - $ref: '#/components/parameters/network'
        - $ref: '#/components/parameters/addressTag'
        - $ref: '#/components/parameters/transactionFeeFlag'
        - $ref: '#/components/parameters/addressLabel'
        - $ref: '#/components/parameters/walletType'
      responses:
        '200':
          description: The request is taken, and the funds have yet to leave.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WithdrawalReceipt'}
              example: {id: 0a1b2c3d4e5f40718293a4b5c6d7e8f9}
  /sapi/v1/capital/withdraw/history:
    get:
      operationId: withdrawals
      tags: [Capital]
      summary: Withdrawals within a window of under 90 days, by default the latest.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-finds: {id: id}
      x-binance-cost: {withdrawals: 18000}
      x-binance-paging: {time: applyTime, key: [id], offset: offset, maxRows: 1000, windowMs: 7775999999, windowMsWith: {withdrawOrderId: 604799999}}
      parameters:
        - $ref: '#/components/parameters/optionalCoin'
        - $ref: '#/components/parameters/withdrawOrderId'
          description: Only the withdrawal with this id of yours. The window must then be under 7 days, and is by default the latest 7.
        - name: status
          description: Only withdrawals whose `status` is this.
          schema: {type: integer, minimum: 0}
        - $ref: '#/components/parameters/offset'
        - $ref: '#/components/parameters/rowLimit'
        - name: idList
          description: Only withdrawals with these ids, as `withdraw` returned them.
          schema: {type: array, items: {type: string}, maxItems: 45}
          x-binance-encoding: comma
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
      responses:
        '200':
          description: The withdrawals.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Withdrawal'}}
              example:
                - {id: 0a1b2c3d4e5f40718293a4b5c6d7e8f9, withdrawOrderId: payout-17, coin: USDT, network: ETH, amount: '24',
                  transactionFee: '1.5', status: 6, address: '0x00000000000000000000000000000000000000a1', txId: '0x5eed02',
                  applyTime: '2025-12-17 19:33:20', completeTime: '2025-12-17 19:36:05', transferType: 0, info: '',
                  confirmNo: 12, walletType: 0, txKey: ''}
  /sapi/v1/capital/withdraw/address/list:
    get:
      operationId: withdrawAddresses
      tags: [Capital]
      summary: The account's address book.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 10}
      responses:
        '200':
          description: The saved addresses.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/WithdrawAddress'}}
              example:
                - {coin: USDT, network: ETH, address: '0x00000000000000000000000000000000000000a1', addressTag: '',
                  name: Cold storage, origin: Own device, originType: others, whiteStatus: true}
  /sapi/v1/capital/withdraw/quota:
    get:
      operationId: withdrawQuota
      tags: [Capital]
      summary: How much the account may withdraw in 24 hours, and how much it has.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 10}
      responses:
        '200':
          description: The quota and its use.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WithdrawQuota'}
              example: {wdQuota: '500000', usedWdQuota: '25.5'}
components:
  schemas:
    WithdrawalReceipt:
      description: The exchange's id for a new withdrawal.
      x-binance-essential: [id]
      type: object
      required: [id]
      properties:
        id: {type: string, description: The exchange's id for the withdrawal.}

    OutgoingFunds:
      description: What every record of a withdrawal holds.
      type: object
      required: [id, coin, amount, address, applyTime]
      properties:
        id: {type: string, description: The exchange's id for the withdrawal.}
        withdrawOrderId: {type: string, description: 'Your own id, if you gave one.'}
        coin: {type: string}
        network: {type: string, description: The blockchain that carried the asset. Old withdrawals may lack it.}
        amount: {type: string, format: decimal, description: 'What was withdrawn, in units of the asset.'}
        transactionFee: {type: string, format: decimal, description: 'What the withdrawal cost, in units of the asset.'}
        address: {type: string}
        addressTag: {type: string}
        txId: {type: string}
        applyTime: {type: string, description: 'When it was requested, as UTC text in the form `YYYY-MM-DD hh:mm:ss`, not as epoch milliseconds.'}
        completeTime: {type: string, description: 'When it was completed, as UTC text like `applyTime`. Absent until then.'}
        transferType: {type: integer, format: int64, description: '0 to the outside, 1 to another Binance account.'}
        info: {type: string, description: Why it failed.}
        confirmNo: {type: integer, format: int64, description: Confirmations on the network.}
        walletType: {type: integer, format: int64}
        txKey: {type: string, description: A text that the exchange does not explain. Its examples leave it blank.}

    Withdrawal:
      description: A withdrawal.
      x-binance-essential: [id, status]
      allOf:
        - $ref: '#/components/schemas/OutgoingFunds'
        - type: object
          required: [status]
          properties:
            status: {type: integer, format: int64, description: 'Waiting for you to confirm by email (0) or for approval (2), refused (3), under way (4) or done (6).'}

    WithdrawAddress:
      description: An entry of the address book.
      type: object
      required: [coin, network, address, whiteStatus]
      properties:
        coin: {type: string}
        network: {type: string}
        address: {type: string}
        addressTag: {type: string}
        name: {type: string, description: The label that the user gave the address.}
        origin: {type: string, description: "The user's own words, where `originType` is `others`."}
        originType: {type: string, description: The exchange or wallet that keeps the address.}
        whiteStatus: {type: boolean, description: Whether the address is on the whitelist.}

    WithdrawQuota:
      description: The limit on withdrawals over the last 24 hours, in USD, those to Binance accounts included.
      type: object
      required: [wdQuota, usedWdQuota]
      properties:
        wdQuota: {type: string, format: decimal, x-binance-name: quota,
          description: 'The most that may be withdrawn in 24 hours, in USD. Transfers to other Binance accounts count too.'}
        usedWdQuota: {type: string, format: decimal, x-binance-name: used_quota, description: 'What was withdrawn in the last 24 hours, in USD.'}

paths:
  /sapi/v1/capital/deposit/hisrec:
    get:
      operationId: deposits
      tags: [Capital]
      summary: Deposits within a window of under 90 days, by default the latest.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-paging: {time: insertTime, key: [id], offset: offset, maxRows: 1000, windowMs: 7775999999}
      parameters:
        - name: includeSource
          description: Also return `sourceAddress`.
          schema: {type: boolean, default: false}
        - $ref: '#/components/parameters/optionalCoin'
        - name: status
          description: Only deposits whose `status` is this.
          schema: {type: integer, minimum: 0}
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/offset'
        - $ref: '#/components/parameters/rowLimit'
        - name: txId
          description: Only deposits made by this transaction.
          schema: {type: string}
      responses:
        '200':
          description: The deposits.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Deposit'}}
              example:
                - {id: '4400000000000000021', coin: USDT, network: ETH, amount: '940', status: 1,
                  address: '0x00000000000000000000000000000000000000d1', addressTag: '', txId: '0x5eed01',
                  insertTime: 1765990000000, completeTime: 1765990090000, transferType: 0, confirmTimes: 6/6,
                  unlockConfirm: 64, walletType: 0, travelRuleStatus: 0}
  /sapi/v1/capital/deposit/address:
    get:
      operationId: depositAddress
      tags: [Capital]
      summary: The address at which the account receives an asset.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-side-effect: It may assign an address, or make a Lightning invoice.
      x-binance-cost: {ip: 10}
      parameters:
        - $ref: '#/components/parameters/coin'
        - $ref: '#/components/parameters/network'
        - name: amount
          description: How much will be sent. Needed on the Lightning network.
          schema: {type: string, format: decimal}
      responses:
        '200':
          description: The address.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DepositAddress'}
              example: {coin: USDT, address: '0x00000000000000000000000000000000000000d1', tag: '', url: 'https://explorer.example.com/d1'}
  /sapi/v1/capital/deposit/address/list:
    get:
      operationId: depositAddresses
      tags: [Capital]
      summary: All of the account's addresses for an asset on one network.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 10}
      parameters:
        - $ref: '#/components/parameters/coin'
        - $ref: '#/components/parameters/network'
      responses:
        '200':
          description: The addresses.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/ListedDepositAddress'}}
              example: [{coin: ETH, address: '0x00000000000000000000000000000000000000d1', tag: '', isDefault: 1}]
  /sapi/v1/capital/deposit/credit-apply:
    post:
      operationId: claimDeposit
      tags: [Capital]
      summary: Ask to be credited with a deposit that went to an expired address.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {code: ['000000'], success: [true]}}
      parameters:
        - name: depositId
          description: The deposit's id. It wins over `txId`.
          schema: {type: integer, format: int64}
        - name: txId
          description: The deposit's transaction.
          schema: {type: string}
        - name: subAccountId
          description: The sub-account, for a Binance Cloud user.
          schema: {type: string}
        - name: subUserId
          description: The sub-account's user id, for a master account.
          schema: {type: integer, format: int64}
      responses:
        '200':
          description: Whether the claim was taken.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DepositClaim'}
              example: {code: '000000', message: success, data: true, success: true}
components:
  schemas:
    IncomingFunds:
      description: What every record of a deposit holds.
      type: object
      required: [coin, network, amount, address, txId, insertTime]
      properties:
        coin: {type: string}
        network: {type: string}
        amount: {type: string, format: decimal, description: 'What was deposited, in units of the asset.'}
        address: {type: string}
        addressTag: {type: string}
        txId: {type: string}
        insertTime: {$ref: '#/components/schemas/Timestamp'}
        transferType: {type: integer, format: int64, description: '0 from outside, 1 from another Binance account.'}
        confirmTimes: {type: string, description: 'Confirmations seen and needed, such as `3/6`.'}

    Deposit:
      description: A deposit.
      x-binance-essential: [amount, status]
      allOf:
        - $ref: '#/components/schemas/IncomingFunds'
        - type: object
          required: [id, status]
          properties:
            id: {type: string, description: The exchange's id for the deposit.}
            status:
              type: integer
              format: int64
              description: 0 pending, 1 done, 2 rejected, 6 credited but not yet withdrawable, 7 wrong deposit, 8 awaiting the user's confirmation.
            completeTime: {$ref: '#/components/schemas/Timestamp', description: When the deposit was completed. Only on deposits after 6 March 2025.}
            unlockConfirm: {type: integer, format: int64}
            walletType: {type: integer, format: int64}
            travelRuleStatus: {type: integer, format: int64, description: '1 while the funds wait for a questionnaire, otherwise 0.'}
            sourceAddress: {type: string, description: Where the funds came from. Sent only with `includeSource`.}

    DepositAddress:
      description: Where to send an asset.
      x-binance-essential: [address, tag]
      type: object
      required: [coin, address, tag]
      properties:
        coin: {type: string}
        address: {type: string}
        tag: {type: string, description: 'The memo that a deposit must carry, or empty.'}
        url: {type: string, description: The address in a block explorer.}

    ListedDepositAddress:
      description: One of an account's deposit addresses.
      x-binance-essential: [address]
      type: object
      required: [coin, address, isDefault]
      properties:
        coin: {type: string, description: "The family of addresses, such as ETH for every network with Ethereum's format."}
        address: {type: string}
        tag: {type: string, description: 'The memo that a deposit must carry, or empty.'}
        isDefault: {type: integer, format: int64, description: '1 for the address that the app shows, otherwise 0.'}

    DepositClaim:
      description: The answer to a claim for a deposit.
      type: object
      required: [code, success]
      properties:
        code: {type: string, description: '`000000` on success.'}
        message: {type: string, description: "The exchange's answer, for people to read."}
        data: {type: boolean, description: 'A flag beside `success`, which the exchange does not explain.'}
        success: {type: boolean, description: Whether the claim was taken.}

paths:
  /sapi/v1/capital/deposit/subAddress:
    get:
      operationId: depositAddress
      tags: [Deposits]
      summary: A sub-account's address for deposits.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-side-effect: May create the address.
      parameters:
        - $ref: '#/components/parameters/email'
        - $ref: '#/components/parameters/coin'
        - $ref: '#/components/parameters/network'
        - $ref: '#/components/parameters/invoiceAmount'
      responses:
        '200':
          description: The address.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DepositAddress'}
              example: {coin: USDT, address: '0x00000000000000000000000000000000000000b2', tag: '',
                url: 'https://example.com/address/b2'}
  /sapi/v1/capital/deposit/subHisrec:
    get:
      operationId: deposits
      tags: [Deposits]
      summary: A sub-account's deposits.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-paging: {time: insertTime, key: [id], offset: offset, maxRows: 200, windowMs: 7775999999}
      parameters:
        - $ref: '#/components/parameters/email'
        - name: includeSource
          description: Whether to add `sourceAddress`.
          schema: {type: boolean, default: false}
        - name: coin
          description: Only this asset.
          schema: {type: string}
        - name: status
          description: Only deposits whose `status` is this.
          schema: {type: integer, minimum: 0}
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - name: limit
          description: The most rows to return.
          schema: {type: integer, minimum: 1}
        - name: offset
          description: How many rows to skip.
          schema: {type: integer, default: 0, minimum: 0}
        - name: txId
          description: Only the deposit with this id on its network.
          schema: {type: string}
      responses:
        '200':
          description: The deposits.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Deposit'}}
              example: [{id: '7100051', coin: USDT, network: ETH, amount: '250', status: 1,
                address: '0x00000000000000000000000000000000000000b2', addressTag: '', txId: '0x5eed07',
                insertTime: 1766000000000, transferType: 0, confirmTimes: '12/12', unlockConfirm: 0, walletType: 0}]
components:
  schemas:
    DepositAddress:
      description: Where to send an asset.
      x-binance-essential: [address, tag]
      type: object
      required: [coin, address, tag]
      properties:
        coin: {type: string}
        address: {type: string}
        tag: {type: string, description: 'The memo that a deposit must carry, if any.'}
        url: {type: string}

    Deposit:
      description: A deposit.
      x-binance-essential: [id, status]
      type: object
      required: [id, coin, network, amount, status, address, txId, insertTime, transferType, confirmTimes]
      properties:
        id: {type: string}
        coin: {type: string}
        network: {type: string}
        amount: {type: string, format: decimal}
        status: {type: integer, format: int64, description: 'Pending (0), done (1), credited but locked (6), wrong (7) or waiting for you to confirm (8).'}
        address: {type: string}
        addressTag: {type: string}
        sourceAddress: {type: string}
        txId: {type: string}
        insertTime: {$ref: '#/components/schemas/Timestamp'}
        transferType: {type: integer, format: int64, description: '0 from outside, 1 from another Binance account.'}
        confirmTimes: {type: string}
        unlockConfirm: {type: integer, format: int64}
        walletType: {type: integer, format: int64, description: '0 for spot, 1 for funding.'}

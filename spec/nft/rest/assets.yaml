paths:
  /sapi/v1/nft/user/getAsset:
    get:
      operationId: assets
      tags: [Assets]
      summary: The NFTs that the account holds.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {uid: 3000, ip: 3000}
      parameters:
        - $ref: '#/components/parameters/pageSize'
        - $ref: '#/components/parameters/pageFromOne'
      responses:
        '200':
          description: One page of NFTs.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TokenPage'}
              example:
                total: 1
                list: [{network: BSC, contractAddress: '0x00000000000000000000000000000000000000c3', tokenId: '7041'}]
  /sapi/v1/nft/history/transactions:
    get:
      operationId: transactions
      tags: [Assets]
      summary: Purchases, sales, royalties or fees.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {uid: 3000, ip: 3000}
      x-binance-paging: {time: tradeTime, key: [orderNo], windowMs: 7776000000, maxRows: 50, page: page, rows: list, total: total}
      description: The window is at most 90 days, and by default the last 7.
      parameters:
        - name: orderType
          required: true
          description: '0 purchases, 1 sales, 2 royalties, 3 primary market orders or 4 minting fees.'
          schema: {type: integer, minimum: 0, maximum: 4}
          example: 0
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/pageSize'
        - $ref: '#/components/parameters/pageFromOne'
      responses:
        '200':
          description: One page of trades.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TradePage'}
              example:
                total: 1
                list:
                  - orderNo: '0_500000000000000061'
                    tradeTime: 1766000000000
                    tokens: [{network: BSC, contractAddress: '0x00000000000000000000000000000000000000c3', tokenId: '7041'}]
                    tradeAmount: '1.4'
                    tradeCurrency: BNB
  /sapi/v1/nft/history/deposit:
    get:
      operationId: deposits
      tags: [Assets]
      summary: NFTs deposited.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {uid: 3000, ip: 3000}
      x-binance-paging: {time: timestamp, key: [timestamp, tokenId], windowMs: 7776000000, maxRows: 50, page: page, rows: list, total: total}
      description: The window is at most 90 days, and by default the last 7.
      parameters:
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/pageSize'
        - $ref: '#/components/parameters/pageFromOne'
      responses:
        '200':
          description: One page of transfers.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TransferPage'}
              example:
                total: 1
                list:
                  - timestamp: 1766000000000
                    network: BSC
                    txID: '0xd4'
                    contractAdrress: '0x00000000000000000000000000000000000000c3'
                    tokenId: '7041'
  /sapi/v1/nft/history/withdraw:
    get:
      operationId: withdrawals
      tags: [Assets]
      summary: NFTs withdrawn.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {uid: 3000, ip: 3000}
      x-binance-paging: {time: timestamp, key: [timestamp, tokenId], windowMs: 7776000000, maxRows: 50, page: page, rows: list, total: total}
      description: The window is at most 90 days, and by default the last 7.
      parameters:
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/pageSize'
        - $ref: '#/components/parameters/pageFromOne'
      responses:
        '200':
          description: One page of transfers.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TransferPage'}
              example:
                total: 1
                list:
                  - timestamp: 1766000000000
                    network: BSC
                    txID: '0xd4'
                    contractAdrress: '0x00000000000000000000000000000000000000c3'
                    tokenId: '7041'
components:
  parameters:
    pageSize:
      name: limit
      description: Rows on a page.
      schema: {type: integer, default: 50, minimum: 1, maximum: 50}
  schemas:
    Token:
      description: An NFT.
      x-binance-essential: [tokenId]
      type: object
      required: [network, contractAddress, tokenId]
      properties:
        network: {type: string}
        contractAddress: {type: string}
        tokenId: {type: string}

    TokenPage:
      description: One page of NFTs, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        list: {type: array, items: {$ref: '#/components/schemas/Token'}, x-binance-name: rows}

    Trade:
      description: A purchase, a sale, a royalty or a fee.
      x-binance-essential: [orderNo, tradeTime]
      type: object
      required: [orderNo, tradeTime, tokens, tradeAmount, tradeCurrency]
      properties:
        orderNo: {type: string}
        tradeTime: {$ref: '#/components/schemas/Timestamp'}
        tokens: {type: array, items: {$ref: '#/components/schemas/Token'}}
        tradeAmount: {type: string, format: decimal}
        tradeCurrency: {type: string}

    TradePage:
      description: One page of trades, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        list: {type: array, items: {$ref: '#/components/schemas/Trade'}, x-binance-name: rows}

    Transfer:
      description: A deposit or a withdrawal of an NFT.
      x-binance-essential: [timestamp, tokenId]
      type: object
      required: [timestamp, network, contractAdrress, tokenId]
      properties:
        timestamp: {$ref: '#/components/schemas/Timestamp'}
        network: {type: string}
        txID: {type: [string, 'null']}
        contractAdrress: {type: string, x-binance-name: contract_address}
        tokenId: {type: string}
        fee: {type: number, format: decimal, description: On a withdrawal.}
        feeAsset: {type: string}

    TransferPage:
      description: One page of transfers, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        list: {type: array, items: {$ref: '#/components/schemas/Transfer'}, x-binance-name: rows}

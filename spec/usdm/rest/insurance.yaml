paths:
  /fapi/v1/insuranceBalance:
    get:
      operationId: insuranceFund
      tags: [Market]
      summary: The insurance fund behind one symbol, or every fund.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      x-binance-variants:
        - {when: {symbol: present}, schema: {$ref: '#/components/schemas/InsuranceFund'}}
        - {schema: {type: array, items: {$ref: '#/components/schemas/InsuranceFund'}}}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
      responses:
        '200':
          description: The fund, or a list.
          content:
            application/json:
              example: {symbols: [BTCUSDT, ETHUSDT], assets: [{asset: USDT, marginBalance: '900000000.00', updateTime: 1766000000000}]}

  /fapi/v1/symbolAdlRisk:
    get:
      operationId: adlRisk
      tags: [Market]
      summary: How likely auto-deleveraging is on one symbol, or all, refreshed every 30 minutes.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      x-binance-variants:
        - {when: {symbol: present}, schema: {$ref: '#/components/schemas/AdlRisk'}}
        - {schema: {type: array, items: {$ref: '#/components/schemas/AdlRisk'}}}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
      responses:
        '200':
          description: The rating, or a list.
          content:
            application/json:
              example: {symbol: BTCUSDT, adlRisk: low, updateTime: 1766000000000}

components:
  schemas:
    InsuranceFund:
      description: A fund that covers losses in liquidation, and the symbols that share it.
      type: object
      required: [symbols, assets]
      properties:
        symbols: {type: array, items: {type: string}, description: The contracts that share this fund.}
        assets: {type: array, items: {$ref: '#/components/schemas/InsuranceAsset'}}

    InsuranceAsset:
      description: What an insurance fund holds of one asset.
      type: object
      required: [asset, marginBalance, updateTime]
      properties:
        asset: {type: string}
        marginBalance: {type: string, format: decimal, description: 'What the fund holds, in units of the asset.'}
        updateTime: {$ref: '#/components/schemas/Timestamp'}

    AdlRisk:
      description: A symbol's risk of auto-deleveraging.
      type: object
      required: [symbol, adlRisk, updateTime]
      properties:
        symbol: {type: string}
        adlRisk: {type: string, description: 'How likely auto-deleveraging is: low, medium or high.'}
        updateTime: {$ref: '#/components/schemas/Timestamp'}

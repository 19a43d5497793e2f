paths:
  /sapi/v1/localentity/withdraw/apply:
    post:
      operationId: withdrawWithTravelRule
      tags: [TravelRule]
      summary: Send funds to an address, with the answers that the travel rule asks for.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: reconcile
      x-binance-reconcile:
        kind: transfer
        clientId: withdrawOrderId
        lookup: travelRuleWithdrawals
        query: {withdrawOrderId: withdrawOrderId}
        created: applyTime
        same: {coin: coin, address: address, amount: amount}
        fee: transactionFee
        done: {travelRuleStatus: ['0', '1']}
        flag: accepted
      x-binance-cost: {uid: 600}
      description: Give a `withdrawOrderId`, so that `travelRuleWithdrawals` can find the withdrawal if the reply is lost.
      parameters:
        - $ref: '#/components/parameters/coin'
        - $ref: '#/components/parameters/withdrawAddress'
        - $ref: '#/components/parameters/withdrawAmount'
        - $ref: '#/components/parameters/questionnaire'
        - $ref: '#/components/parameters/withdrawOrderId'
        - $ref: '#/components/parameters/network'
        - $ref: '#/components/parameters/addressTag'
        - $ref: '#/components/parameters/transactionFeeFlag'
        - $ref: '#/components/parameters/addressLabel'
        - $ref: '#/components/parameters/walletType'
      responses:
        '200': {$ref: '#/components/responses/travelRuleReceipt'}
  /sapi/v2/localentity/withdraw/history:
    get:
      operationId: travelRuleWithdrawals
      tags: [TravelRule]
      summary: Withdrawals with their travel rule records, within a window of under 90 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-finds: {id: trId}
      x-binance-cost: {ip: 1, travelRule: 1}
      description: >-
        Those made with `withdraw` may be missing. With `withdrawOrderId` the window must be under 7 days.
        `trId` and `txId` take up to 45 ids, and asking by them fills in a missing `withdrawalStatus`.
      x-binance-paging: &paging {time: applyTime, key: [trId], offset: offset, maxRows: 1000, windowMs: 7775999999, windowMsWith: {withdrawOrderId: 604799999}}
      parameters: &filters
        - $ref: '#/components/parameters/trIds'
        - $ref: '#/components/parameters/txIds'
        - {$ref: '#/components/parameters/withdrawOrderId', description: Only the withdrawal with this id of yours.}
        - $ref: '#/components/parameters/networkFilter'
        - $ref: '#/components/parameters/optionalCoin'
        - $ref: '#/components/parameters/travelRuleStatus'
        - $ref: '#/components/parameters/offset'
        - $ref: '#/components/parameters/rowLimit'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
      responses: &withdrawals
        '200':
          description: The withdrawals.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/TravelRuleWithdrawal'}}
              example:
                - {id: 1b2c3d4e5f60418293a4b5c6d7e8f90a, trId: 880041, coin: USDT, network: ETH, amount: '24', transactionFee: '1.5',
                  withdrawalStatus: 4, travelRuleStatus: 0, address: '0x00000000000000000000000000000000000000a1',
                  applyTime: '2025-12-17 19:33:20', questionnaire: '{"isAddressOwner":1,"sendTo":1}'}
  /sapi/v1/localentity/withdraw/history:
    get:
      operationId: travelRuleWithdrawalsV1
      tags: [TravelRule]
      summary: The first version of the travel rule's withdrawal history, within a window of under 90 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1, travelRule: 1}
      x-binance-paging: *paging
      parameters: *filters
      responses: *withdrawals
components:
  schemas:
    TravelRuleWithdrawal:
      description: A withdrawal and its travel rule record. The fee and several other details come only for those made by API.
      allOf:
        - $ref: '#/components/schemas/OutgoingFunds'
        - type: object
          required: [trId, travelRuleStatus]
          properties:
            trId: {type: integer, format: int64}
            withdrawalStatus: {type: integer, format: int64, description: 'As `status` in `withdrawals`.'}
            travelRuleStatus: {type: integer, format: int64, description: '0 done, 1 pending, 2 failed.'}
            questionnaire: {type: [string, 'null'], x-binance-secret: true, description: 'The answers, as JSON text.'}

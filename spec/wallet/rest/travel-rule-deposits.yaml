paths:
  /sapi/v2/localentity/deposit/history:
    get:
      operationId: travelRuleDeposits
      tags: [TravelRule]
      summary: Deposits with the state of their travel rule checks, within a window of under 90 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-paging: {time: insertTime, key: [depositId], offset: offset, maxRows: 1000, windowMs: 7775999999}
      parameters:
        - name: depositId
          description: Only deposits with these ids.
          schema: {type: array, items: {type: string}}
          x-binance-encoding: comma
        - $ref: '#/components/parameters/txIds'
        - $ref: '#/components/parameters/networkFilter'
        - $ref: '#/components/parameters/optionalCoin'
        - name: retrieveQuestionnaire
          description: Also return the answers given.
          schema: {type: boolean}
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/offset'
        - $ref: '#/components/parameters/rowLimit'
      responses:
        '200':
          description: The deposits.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/TravelRuleDeposit'}}
              example:
                - {depositId: '4400000000000000021', coin: USDT, network: ETH, amount: '940', depositStatus: 1, travelRuleReqStatus: 0,
                  address: '0x00000000000000000000000000000000000000d1', addressTag: '', txId: '0x5eed01', insertTime: 1765990000000,
                  transferType: 0, confirmTimes: 6/6, requireQuestionnaire: false, questionnaire: {vaspName: Example Exchange, depositOriginator: 1}}
  /sapi/v1/localentity/deposit/history:
    get:
      operationId: travelRuleDepositsV1
      tags: [TravelRule]
      summary: The first version of the travel rule's deposit history, within a window of under 90 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-paging: {time: insertTime, key: [tranId], offset: offset, maxRows: 1000, windowMs: 7775999999}
      parameters:
        - $ref: '#/components/parameters/trIds'
        - $ref: '#/components/parameters/txIds'
        - name: tranId
          description: Only deposits with these wallet transaction ids.
          schema: {type: array, items: {type: integer, format: int64}}
          x-binance-encoding: comma
        - $ref: '#/components/parameters/networkFilter'
        - $ref: '#/components/parameters/optionalCoin'
        - $ref: '#/components/parameters/travelRuleStatus'
        - name: pendingQuestionnaire
          description: Only deposits that still wait for answers.
          schema: {type: boolean, default: false}
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/offset'
        - $ref: '#/components/parameters/rowLimit'
      responses:
        '200':
          description: The deposits.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/TravelRuleDepositV1'}}
              example:
                - {trId: 880040, tranId: 7300000105, coin: USDT, network: ETH, amount: '940', depositStatus: 0, travelRuleStatus: 1,
                  travelRuleStatusV2: PENDING, address: '0x00000000000000000000000000000000000000d1', addressTag: '', txId: '0x5eed01',
                  insertTime: 1765990000000, transferType: 0, confirmTimes: 6/6, requireQuestionnaire: true, questionnaire: null}
  /sapi/v2/localentity/deposit/provide-info:
    put:
      operationId: submitDepositQuestionnaire
      tags: [TravelRule]
      summary: Answer the travel rule's questions about a deposit, named by its id.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {uid: 600}
      parameters:
        - $ref: '#/components/parameters/depositId'
        - {$ref: '#/components/parameters/questionnaire', example: '{"depositOriginator":1,"receiveFrom":1}'}
      responses:
        '200': {$ref: '#/components/responses/travelRuleReceipt'}
  /sapi/v1/localentity/deposit/provide-info:
    put:
      operationId: submitDepositQuestionnaireV1
      tags: [TravelRule]
      summary: Answer the travel rule's questions about a deposit, named by its wallet transaction.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {uid: 600}
      parameters:
        - name: tranId
          required: true
          description: The deposit's `tranId` in `travelRuleDepositsV1`.
          schema: {type: integer, format: int64}
          example: 7300000105
        - {$ref: '#/components/parameters/questionnaire', example: '{"depositOriginator":1,"receiveFrom":1}'}
      responses:
        '200': {$ref: '#/components/responses/travelRuleReceipt'}
components:
  parameters:
    depositId:
      name: depositId
      required: true
      description: The deposit's id.
      schema: {type: integer, format: int64}
      example: 440000021
  schemas:
    TravelRuleDeposit:
      description: A deposit and the state of its travel rule check.
      allOf:
        - $ref: '#/components/schemas/IncomingFunds'
        - type: object
          required: [depositId, depositStatus, requireQuestionnaire]
          properties:
            depositId: {type: string, description: The exchange's id for the deposit.}
            depositStatus: {type: integer, format: int64, description: 'As `status` in `deposits`.'}
            travelRuleReqStatus: {type: integer, format: int64, description: '0 passed, 2 rejected, 3 pending, -1 failed.'}
            requireQuestionnaire: {type: boolean}
            questionnaire: {oneOf: [{$ref: '#/components/schemas/DepositQuestionnaire'}, {type: 'null'}],
              description: The answers that were given about the deposit.}

    DepositQuestionnaire:
      description: The answers about a deposit that the exchange documents in replies.
      type: object
      properties:
        vaspName: {type: string}
        depositOriginator: {type: integer, format: int64,
          description: "Who sent the funds, by the codes of the questionnaire for the account's country."}

    TravelRuleDepositV1:
      description: A deposit and its travel rule record, in the first version's form.
      allOf:
        - $ref: '#/components/schemas/IncomingFunds'
        - type: object
          required: [trId, tranId, depositStatus, travelRuleStatus, requireQuestionnaire]
          properties:
            trId: {type: integer, format: int64}
            tranId: {type: integer, format: int64}
            depositStatus: {type: integer, format: int64, description: 'As `status` in `deposits`.'}
            travelRuleStatus: {type: integer, format: int64, description: '0 done, 1 pending, 2 failed.'}
            travelRuleStatusV2: {$ref: '#/components/schemas/TravelRuleVerdict'}
            completeTime: {$ref: '#/components/schemas/Timestamp', description: When the deposit was completed. Only on deposits after 6 March 2025.}
            unlockConfirm: {type: integer, format: int64}
            walletType: {type: integer, format: int64}
            requireQuestionnaire: {type: boolean}
            questionnaire: {type: [string, 'null'], x-binance-secret: true, description: 'The answers, as JSON text.'}

    TravelRuleVerdict:
      description: The travel rule check and the sanctions screening together. A pending deposit is frozen.
      type: string
      enum: [PASSED, PENDING, REJECTED]

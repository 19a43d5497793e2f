paths:
  /sapi/v1/localentity/broker/withdraw/apply:
    post:
      operationId: withdrawAsBroker
      tags: [TravelRule]
      summary: Send a broker's customer's funds to an address, saying who the customer is.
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
      parameters:
        - $ref: '#/components/parameters/withdrawAddress'
        - $ref: '#/components/parameters/coin'
        - $ref: '#/components/parameters/withdrawAmount'
        - {$ref: '#/components/parameters/withdrawOrderId', required: true, example: payout-17}
        - $ref: '#/components/parameters/questionnaire'
        - name: originatorPii
          required: true
          description: Who sends the funds.
          schema: {$ref: '#/components/schemas/Identity'}
          example: {piiType: 1, latinName: Example Ltd, registrationCountry: nz}
          x-binance-encoding: json
          x-binance-secret: true
        - $ref: '#/components/parameters/addressTag'
        - $ref: '#/components/parameters/network'
        - {$ref: '#/components/parameters/addressLabel', name: addressName}
        - $ref: '#/components/parameters/transactionFeeFlag'
        - $ref: '#/components/parameters/walletType'
      responses:
        '200': {$ref: '#/components/responses/travelRuleReceipt'}
  /sapi/v1/localentity/broker/deposit/provide-info:
    put:
      operationId: submitBrokerDepositQuestionnaire
      tags: [TravelRule]
      summary: Answer the travel rule's questions about a deposit for a broker's customer.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {uid: 600}
      parameters:
        - name: subAccountId
          required: true
          description: The customer's id.
          schema: {type: string}
          example: '61007'
        - $ref: '#/components/parameters/depositId'
        - {$ref: '#/components/parameters/questionnaire', example: '{"depositOriginator":1,"receiveFrom":1}'}
        - name: beneficiaryPii
          required: true
          description: Who receives the funds.
          schema: {$ref: '#/components/schemas/Identity'}
          example: {piiType: 1, latinName: Example Ltd, registrationCountry: nz}
          x-binance-encoding: json
          x-binance-secret: true
        - name: network
          description: The deposit's network.
          schema: {type: string}
        - name: coin
          description: The deposit's asset.
          schema: {type: string}
        - name: amount
          description: The deposit's amount.
          schema: {type: string, format: decimal}
        - name: address
          description: The address that received it.
          schema: {type: string}
        - name: addressTag
          description: The memo that it carried.
          schema: {type: string}
      responses:
        '200': {$ref: '#/components/responses/travelRuleReceipt'}
components:
  schemas:
    Identity:
      description: A person, who needs `latinNames` and `residenceCountry`, or a company, which needs `latinName` and `registrationCountry`.
      type: object
      required: [piiType]
      properties:
        piiType: {type: integer, minimum: 0, maximum: 1, description: '0 for a person, 1 for a company.'}
        nationalIdentifier: {type: string, description: The number of an identity or registration document.}
        nationalIdentifierType: {type: string, description: Which kind of document that number is from.}
        nationalIdentifierIssueCountry: {type: string, description: The country that issued the document.}
        address: {type: string, description: The postal address of the person or the company.}
        # A person
        latinNames: {type: array, items: {$ref: '#/components/schemas/PersonName'}, description: "A person's names, in Latin letters."}
        localNames: {type: array, items: {$ref: '#/components/schemas/PersonName'}, description: "A person's names, in their own script."}
        nationality: {type: string, description: The country of which the person is a citizen.}
        residenceCountry: {type: string, description: The country in which the person lives.}
        dateOfBirth: {type: string, description: 'When the person was born, as `YYYY-MM-DD`.'}
        placeOfBirth: {type: string, description: Where the person was born.}
        # A company
        latinName: {type: string, description: "A company's name, in Latin letters."}
        localName: {type: string, description: "A company's name, in its own script."}
        registrationCountry: {type: string, description: The country in which the company is registered.}
        registrationDate: {type: string, description: 'When the company was registered, as `YYYY-MM-DD`.'}
        walletAddress: {type: string, description: The party's address on the blockchain.}
        walletTag: {type: string, description: The memo that goes with that address.}

    PersonName:
      description: One of a person's names.
      type: object
      required: [firstName]
      properties:
        firstName: {type: string, description: The person's given name.}
        middleName: {type: string, description: Any names between the given name and the family name.}
        lastName: {type: string, description: The person's family name.}

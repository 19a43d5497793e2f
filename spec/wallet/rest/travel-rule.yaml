x-binance-limits:
  # Older pages allow some travel rule endpoints 10 calls a second, and the SDK gives them a weight of 1. Both are kept to.
  wallet-travel-rule: {charges: travelRule, perEndpoint: true, scope: ip, seconds: 1, limit: 10}
paths:
  /sapi/v1/localentity/questionnaire-requirements:
    get:
      operationId: questionnaireRequirements
      tags: [TravelRule]
      summary: Which country's questionnaire the account must answer, if any.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      responses:
        '200':
          description: The country.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/QuestionnaireRequirements'}
              example: {questionnaireCountryCode: NZ}
  /sapi/v1/localentity/vasp:
    get:
      operationId: vasps
      tags: [TravelRule]
      summary: The virtual asset service providers that a questionnaire can name.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1, travelRule: 1}
      responses:
        '200':
          description: The providers.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Vasp'}}
              example: [{vaspName: Example Exchange, vaspCode: EXAMPLE, identifier: example-01}]
  /sapi/v1/localentity/country/list:
    get:
      operationId: countries
      tags: [TravelRule]
      summary: The countries that a questionnaire can name, for Australian and Brazilian accounts.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      responses:
        '200':
          description: The countries.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Countries'}
              example:
                lastUpdated: 1766000000000
                countries: [{countryCode: nz, countryName: New Zealand, blockType: supported, depositAllowed: true,
                  withdrawalAllowed: true, hasRegionRestrictions: false}]
  /sapi/v1/localentity/region/list:
    get:
      operationId: regions
      tags: [TravelRule]
      summary: The regions of a country that a questionnaire can name, for Australian accounts.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      parameters:
        - name: countryCode
          required: true
          description: The country's two-letter code, as `countries` gives it.
          schema: {type: string}
          example: nz
      responses:
        '200':
          description: The regions.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Regions'}
              example:
                countryCode: nz
                lastUpdated: 1766000000000
                regions: [{regionName: Otago, blockType: supported, depositAllowed: true, withdrawalAllowed: true}]
  /sapi/v1/addressVerify/list:
    get:
      operationId: addressVerifications
      tags: [TravelRule]
      summary: How far each address in the address book is verified.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      responses:
        '200':
          description: One entry for each address.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/AddressVerification'}}
              example:
                - {status: PENDING, token: USDT, network: ETH, walletAddress: '0x00000000000000000000000000000000000000a1',
                  addressQuestionnaire: {sendTo: 1, satoshiToken: USDT, isAddressOwner: 1, verifyMethod: 1}}
components:
  parameters:
    questionnaire:
      name: questionnaire
      required: true
      description: The answers, as the text of a JSON object. Its keys and their types depend on the account's country.
      x-binance-secret: true
      schema: {type: string}
      example: '{"isAddressOwner":1,"sendTo":1}'
    trIds:
      name: trId
      description: Only records with these travel rule ids.
      x-binance-encoding: comma
      schema: {type: array, items: {type: integer, format: int64}}
    txIds:
      name: txId
      description: Only records of these transactions.
      x-binance-encoding: comma
      schema: {type: array, items: {type: string}}
    networkFilter:
      name: network
      description: Only this network.
      schema: {type: string}
    travelRuleStatus:
      name: travelRuleStatus
      description: Only records whose check is done (0), pending (1) or failed (2).
      schema: {type: integer, minimum: 0, maximum: 2}
  responses:
    travelRuleReceipt:
      description: The record's id, and whether the request was accepted. A refusal may come here too, so read `accepted`.
      content:
        application/json:
          schema: {$ref: '#/components/schemas/TravelRuleReceipt'}
          example: {trId: 880041, accepted: true, info: Accepted}
  schemas:
    TravelRuleReceipt:
      description: The answer to a request that carries a questionnaire.
      x-binance-essential: [trId, accepted]
      type: object
      required: [trId, accepted]
      properties:
        trId: {type: integer, format: int64}
        accepted: {type: boolean, description: Whether the exchange took the request.}
        info: {type: string, description: 'More about the result, for people to read.'}

    QuestionnaireRequirements:
      description: Which questionnaire applies to an account.
      type: object
      required: [questionnaireCountryCode]
      properties:
        questionnaireCountryCode: {type: string, description: 'The country whose questionnaire applies, or `NIL` where none does.'}

    Vasp:
      description: A virtual asset service provider, such as another exchange.
      type: object
      required: [vaspName]
      properties:
        vaspName: {type: string}
        vaspCode: {type: string, description: The provider's short label.}
        identifier: {type: string, description: 'What to answer for `vasp` in a questionnaire.'}

    Jurisdiction:
      description: Whether funds may come from a place, and go there.
      type: object
      required: [blockType, depositAllowed, withdrawalAllowed]
      properties:
        blockType: {$ref: '#/components/schemas/BlockType'}
        depositAllowed: {type: boolean, description: Whether funds may come from there.}
        withdrawalAllowed: {type: boolean, description: Whether funds may be sent there.}

    BlockType:
      description: How far a place is served.
      type: string
      enum: [supported, limited, blocked]

    Countries:
      description: The countries that a questionnaire can name.
      type: object
      required: [countries, lastUpdated]
      properties:
        countries: {type: array, items: {$ref: '#/components/schemas/Country'}, description: One entry for each country.}
        lastUpdated: {$ref: '#/components/schemas/Timestamp'}

    Country:
      description: A country that a questionnaire can name.
      allOf:
        - $ref: '#/components/schemas/Jurisdiction'
        - type: object
          required: [countryCode, countryName, hasRegionRestrictions]
          properties:
            countryCode: {type: string}
            countryName: {type: string, description: What the country is called in words.}
            hasRegionRestrictions: {type: boolean, description: Whether the rules differ between the country's regions.}

    Regions:
      description: The regions of one country.
      type: object
      required: [countryCode, regions, lastUpdated]
      properties:
        countryCode: {type: string}
        regions: {type: array, items: {$ref: '#/components/schemas/Region'}, description: One entry for each region or city of the country.}
        lastUpdated: {$ref: '#/components/schemas/Timestamp'}

    Region:
      description: A region or city that a questionnaire can name.
      allOf:
        - $ref: '#/components/schemas/Jurisdiction'
        - {type: object, required: [regionName], properties: {regionName: {type: string,
          description: What the region or city is called. Answer a questionnaire with this.}}}

    AddressVerification:
      description: The check on one saved address.
      type: object
      required: [status, token, network, walletAddress]
      properties:
        status: {type: string, description: 'How far the check has come, such as PENDING.'}
        token: {type: string, description: The asset's ticker.}
        network: {type: string}
        walletAddress: {type: string, description: The saved address on the blockchain.}
        addressQuestionnaire: {$ref: '#/components/schemas/AddressQuestionnaire'}

    AddressQuestionnaire:
      description: The answers given about a saved address.
      type: object
      properties:
        sendTo: {type: integer, format: int64, description: 'Who keeps the address: 1 for a private wallet, 2 for another provider. In Japan the two are the other way round.'}
        satoshiToken: {type: string, description: "An asset's ticker, whose part in the check the exchange does not explain."}
        isAddressOwner: {type: integer, format: int64, description: "Whose address it is: 1 for the user's own, 2 for someone else's."}
        verifyMethod: {type: integer, format: int64, description: A code for how the address was checked. The exchange does not explain the codes.}

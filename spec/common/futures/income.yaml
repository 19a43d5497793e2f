components:
  parameters:
    incomeType:
      name: incomeType
      description: Only entries of this kind.
      schema: {$ref: '#/components/schemas/IncomeType'}
    historyLimit:
      name: limit
      description: The most rows to return.
      schema: {type: integer, format: int64, default: 100, minimum: 1, maximum: 1000}
    downloadStart:
      name: startTime
      required: true
      description: The earliest time to include.
      schema: {$ref: '#/components/schemas/Timestamp'}
      example: 1763000000000
    downloadEnd:
      name: endTime
      required: true
      description: The latest time to include, at most a year after startTime.
      schema: {$ref: '#/components/schemas/Timestamp'}
      example: 1766000000000
    downloadId:
      name: downloadId
      required: true
      description: The id that starting the download gave.
      schema: {type: string}
      example: '6100'

  schemas:
    IncomeBase:
      description: What every change to the wallet holds.
      x-binance-essential: [income]
      type: object
      required: [symbol, incomeType, income, asset, info, time, tradeId]
      properties:
        symbol: {type: string, description: The market concerned. Blank where there is none.}
        incomeType: {$ref: '#/components/schemas/IncomeType'}
        income: {type: string, format: decimal, description: 'The change to the wallet, in units of the asset. Negative for a charge.'}
        asset: {type: string}
        info: {type: string, description: "The exchange's note on the change, in no fixed form."}
        time: {$ref: '#/components/schemas/Timestamp', description: When the wallet changed.}
        tradeId: {type: string, description: The trade that caused it. Blank where there is none.}

    DownloadJob:
      description: A history file that the exchange has begun to prepare.
      x-binance-essential: [downloadId]
      type: object
      required: [downloadId, avgCostTimestampOfLast30d]
      properties:
        downloadId: {type: string, description: The id with which to ask for the file's link.}
        avgCostTimestampOfLast30d: {type: integer, format: int64, x-binance-name: average_duration, description: How long such files took over the last 30 days. The exchange does not explain the unit.}

    Download:
      description: A history file, and its link once it is ready.
      type: object
      required: [downloadId, status, url, expirationTimestamp]
      properties:
        downloadId: {type: string, description: The id with which to ask for the file's link.}
        status: {$ref: '#/components/schemas/DownloadStatus'}
        url: {type: string, x-binance-secret: true, description: 'Where to fetch the file, for 7 days. Blank until it is ready.'}
        notified: {type: boolean, description: The exchange says to ignore it.}
        expirationTimestamp: {$ref: '#/components/schemas/Timestamp', description: When the link stops working. -1 until the file is ready.}
        isExpired: {type: [boolean, string, 'null'], description: Whether the link has stopped working.}

    DownloadStatus:
      description: Whether a history file is ready.
      type: string
      enum: [processing, completed]

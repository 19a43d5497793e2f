components:
  schemas:
    OrderType:
      description: How an order is priced.
      type: string
      enum: [LIMIT, MARKET]

    TimeInForce:
      description: How long an order stays open. DAY ends with the trading day, and GTC is for limit orders.
      type: string
      enum: [DAY, GTC]

    TradingSession:
      description: The hours in which an order may trade, in New York's time. RTH is 09:30 to 16:00, EXTENDED is 04:00 to 20:00, and 24H adds the night.
      type: string
      enum: [RTH, EXTENDED, 24H]

    OrderStatus:
      description: Where an order is in its life. It is NEW until the exchange's broker has ACCEPTED it.
      type: string
      enum: [NEW, ACCEPTED, PARTIALLY_FILLED, FILLED, CANCELED, EXPIRED, REJECTED]

    WalletType:
      description: CARD is the funding wallet, and MAIN the spot wallet.
      type: string
      enum: [CARD, MAIN]

    Tradability:
      description: The sides on which a stock takes orders.
      type: string
      enum: [BUY_SELL, BUY, SELL, NONE, OFFMARKET, DELISTING]

    ConvertType:
      description: MINT turns shares into tokens, and REDEEM turns tokens into shares.
      type: string
      enum: [MINT, REDEEM]

    ConvertStatus:
      description: P while a conversion is pending, then S if it succeeded or F if it failed.
      type: string
      enum: [P, S, F]

components:
  schemas:
    AccountUpdateEvent:
      description: Balances or positions changed.
      x-binance-essential: [a]
      type: object
      required: [e, E, T, a]
      properties:
        e: {type: string, const: ACCOUNT_UPDATE, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transaction_time}
        i: {type: string, x-binance-name: account_alias, description: A short code that tells this account from others. COIN-M only.}
        a: {$ref: '#/components/schemas/AccountUpdate', x-binance-name: account}

    AccountUpdate:
      description: The balances and positions that changed, as they now stand.
      type: object
      required: [m, B]
      properties:
        m: {$ref: '#/components/schemas/AccountUpdateReason', x-binance-name: reason}
        B: {type: array, items: {$ref: '#/components/schemas/BalanceUpdate'}, x-binance-name: balances}
        P: {type: array, items: {$ref: '#/components/schemas/PositionUpdate'}, x-binance-name: positions, description: The positions that changed. Funding on a cross position lists none.}
        S: {type: string, x-binance-name: symbol, description: The symbol that a funding fee belongs to.}

    AccountUpdateReason:
      description: What changed an account.
      type: string
      enum: [DEPOSIT, WITHDRAW, ORDER, FUNDING_FEE, WITHDRAW_REJECT, ADJUSTMENT, INSURANCE_CLEAR, ADMIN_DEPOSIT,
        ADMIN_WITHDRAW, MARGIN_TRANSFER, MARGIN_TYPE_CHANGE, ASSET_TRANSFER, OPTIONS_PREMIUM_FEE,
        OPTIONS_SETTLE_PROFIT, AUTO_EXCHANGE, COIN_SWAP_DEPOSIT, COIN_SWAP_WITHDRAW]

    BalanceUpdate:
      description: An asset's balance after a change.
      x-binance-essential: [a, wb]
      type: object
      required: [a, wb, cw]
      properties:
        a: {type: string, x-binance-name: asset}
        wb: {type: string, format: decimal, x-binance-name: wallet_balance}
        cw: {type: string, format: decimal, x-binance-name: cross_wallet_balance}
        bc: {type: string, format: decimal, x-binance-name: balance_change, description: 'The change to the balance, without profit and commission, in units of the asset.'}

    PositionUpdate:
      description: A position after a change.
      x-binance-essential: [s, pa]
      type: object
      required: [s, pa, ep, cr, up, mt, ps]
      properties:
        s: {type: string, x-binance-name: symbol}
        pa: {type: string, format: decimal, x-binance-name: position_amt}
        ep: {type: string, format: decimal, x-binance-name: entry_price}
        bep: {type: string, format: decimal, x-binance-name: break_even_price}
        cr: {type: string, format: decimal, x-binance-name: accumulated_realized_pnl, description: 'The profit or loss realised so far, before fees, in the margin asset.'}
        up: {type: string, format: decimal, x-binance-name: unrealized_profit}
        mt: {type: string, x-binance-name: margin_type, description: 'Whether margin is shared between positions or isolated. In lower case, unlike MarginType.'}
        iw: {type: string, format: decimal, x-binance-name: isolated_wallet}
        ps: {$ref: '#/components/schemas/PositionSide', x-binance-name: position_side}
        ma: {type: string, x-binance-name: margin_asset}

    MarginCallEvent:
      description: Positions are near liquidation. In a fast market they may already be gone.
      type: object
      required: [e, E, p]
      properties:
        e: {type: string, const: MARGIN_CALL, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        i: {type: string, x-binance-name: account_alias, description: A short code that tells this account from others. COIN-M only.}
        cw: {type: string, format: decimal, x-binance-name: cross_wallet_balance, description: 'The wallet balance without isolated margin, in the margin asset. Only where a cross position is at risk.'}
        p: {type: array, items: {$ref: '#/components/schemas/MarginCallPosition'}, x-binance-name: positions}

    MarginCallPosition:
      description: A position that is short of margin.
      x-binance-essential: [s]
      type: object
      required: [s, ps, pa, mt, mp, up, mm]
      properties:
        s: {type: string, x-binance-name: symbol}
        ps: {$ref: '#/components/schemas/PositionSide', x-binance-name: position_side}
        pa: {type: string, format: decimal, x-binance-name: position_amt}
        mt: {$ref: '#/components/schemas/MarginType', x-binance-name: margin_type}
        iw: {type: string, format: decimal, x-binance-name: isolated_wallet}
        mp: {type: string, format: decimal, x-binance-name: mark_price}
        up: {type: string, format: decimal, x-binance-name: unrealized_profit}
        mm: {type: string, format: decimal, x-binance-name: maint_margin}

    AccountConfigUpdateEvent:
      description: A symbol's leverage or the account's asset mode changed.
      type: object
      required: [e, E, T]
      properties:
        e: {type: string, const: ACCOUNT_CONFIG_UPDATE, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transaction_time}
        ac: {$ref: '#/components/schemas/SymbolConfigUpdate', x-binance-name: symbol_config}
        ai: {$ref: '#/components/schemas/AccountConfigUpdate', x-binance-name: account_config, description: The account's new settings. USD-M only.}

    SymbolConfigUpdate:
      description: A symbol's new leverage.
      type: object
      required: [s, l]
      properties:
        s: {type: string, x-binance-name: symbol}
        l: {type: integer, format: int64, x-binance-name: leverage}

    AccountConfigUpdate:
      description: The account's new asset mode.
      type: object
      required: [j]
      properties:
        j: {type: boolean, x-binance-name: multi_assets_margin}

    ListenKeyExpiredEvent:
      description: The listen key ran out. The socket stays open, but no more events come under this key.
      type: object
      required: [e, E]
      properties:
        e: {type: string, const: listenKeyExpired, x-binance-name: event_type}
        E: {type: [integer, string], format: int64, x-binance-name: event_time, description: 'When the exchange sent the event, in epoch milliseconds. It may come as a string of digits.'}
        listenKey: {type: string, x-binance-secret: true}

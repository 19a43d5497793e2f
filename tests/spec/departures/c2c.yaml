GET /sapi/v1/c2c/orderMatch/listUserOrderHistory:
  signed: true
  reason: The SDK labels it USER_DATA and yet sends it unsigned. The exchange's pages sign it.

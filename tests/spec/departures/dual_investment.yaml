GET /sapi/v1/dci/product/list:
  signed: true
  reason: The SDK sends it unsigned, but the exchange's Swagger file asks for a timestamp and a signature.

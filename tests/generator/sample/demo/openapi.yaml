# A small product that uses every convention of docs/contributing/spec.md.
info: {title: Demo, version: '1.0'}
servers:
  - {url: 'https://rest.demo.test', x-binance-env: live}
tags:
  - {name: Trade, description: Orders.}
x-binance-limits:
  demo-weight: {charges: weight, scope: ip, seconds: 60, limit: 600, type: REQUEST_WEIGHT, header: X-USED}
  demo-requests: {charges: requests, default: 1, scope: ip, seconds: 300, limit: 3000}
  demo-orders-10s: {charges: orders, scope: account, seconds: 10, limit: 50}
x-binance-errors:
  - {code: -2013, name: NO_SUCH_ORDER, meaning: 'No order has this "id"'}
x-binance-include: [market.yaml, orders.yaml]

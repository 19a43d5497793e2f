openapi: 3.1.0
info: {title: Coffee club}
servers:
  - {url: 'https://coffee.example', x-binance-env: live}
tags:
  - {name: Cups, description: Pouring coffee.}
x-binance-limits:
  coffee-weight: {charges: weight, scope: ip, seconds: 60, limit: 600, type: REQUEST_WEIGHT}
x-binance-include: [../common/*.yaml, cups.yaml]

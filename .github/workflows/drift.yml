# CI compares the spec with the SDK's pinned versions. This finds out what the newest ones change.
name: Drift

on:
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  newest:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      # Only for the names of its packages, so that a new one is noticed. Nothing in it is run.
      - uses: actions/checkout@v4
        with:
          repository: binance/binance-connector-python
          path: .envs/sdk-repository
          sparse-checkout: clients/*/pyproject.toml
          sparse-checkout-cone-mode: false
          persist-credentials: false
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: make drift-newest ARGS="--repository .envs/sdk-repository"

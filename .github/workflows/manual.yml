name: Manual

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

concurrency: pages

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 2
          persist-credentials: false
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      # A release's commit makes itself the baseline, and the page of changes needs the one before.
      - run: git checkout HEAD^ -- spec/last-release.json.xz spec/breaks.yaml
      - run: make publish
      - uses: actions/upload-pages-artifact@v3
        with:
          path: site

  # In the repository's settings, Pages must build from Actions, and its environment allow tags.
  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v4

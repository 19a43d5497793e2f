name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 2
          persist-credentials: false
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - uses: mamba-org/setup-micromamba@v2
      - name: Check that `make release` prepared this tag
        run: |
          make setup
          test "$(.venv/bin/binancekit --version)" = "binancekit ${GITHUB_REF_NAME#v}"
          test -d "tests/released/${GITHUB_REF_NAME#v}"
      - run: .ci/run
      - run: make dist
      # A release's commit makes itself the baseline, and the page of changes needs the one before.
      - run: git checkout HEAD^ -- spec/last-release.json.xz spec/breaks.yaml
      - run: make dist-spec
      - run: .venv/bin/python -m generator.release --notes "${GITHUB_REF_NAME#v}" > dist/notes.md
      - uses: actions/upload-artifact@v4
        with:
          name: dist
          path: dist

  # Only this job may write, and it runs none of the project's code.
  release:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: dist
      - run: gh release create "$GITHUB_REF_NAME" --verify-tag --notes-file notes.md binancekit-*
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}

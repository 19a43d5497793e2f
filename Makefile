PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.ready
PIN := $(BIN)/uv pip compile -q --upgrade --universal --python-version 3.11 --no-header --no-annotate
UNPACK := $(BIN)/uv pip install -q --python $(BIN)/python --no-deps
SDK_PACKAGES := $(BIN)/python -m generator.drift --packages
CURRENT = $(lastword $(shell $(BIN)/binancekit --version))
OVERRIDES := --override tools/overrides.txt
DOCS_READY := .venv/.docs-ready
NODE_READY := tools/node/node_modules/.ready
PEERS := python-binance ccxt official-sdk
PEERS_READY := $(PEERS:%=.envs/%/.ready)

.DEFAULT_GOAL := help
.PHONY: help setup demo test test-slow soak lint lint-spec format generate drift drift-newest spec-diff contract bench docs publish wheel dist dist-spec release explore pin clean

help: ## List these targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / {printf "  make %-13s %s\n", $$1, $$2}' $(MAKEFILE_LIST)

setup: $(READY) ## Create .venv with the pinned development tools

$(READY): pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11+ is needed: make PYTHON=python3.11")'
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install -q --disable-pip-version-check -c constraints.txt uv
	$(BIN)/uv pip install -q --python $(BIN)/python -c constraints.txt $(OVERRIDES) -e '.[all]' --group dev
	@touch $@

# What builds and checks the manual is large, so only the targets that need it install it.
$(DOCS_READY): $(READY)
	$(BIN)/uv pip install -q --python $(BIN)/python -c constraints.txt --group docs
	@touch $@

# Each of the other clients and generators gets an environment of its own.
.envs/%/.ready: peers/%.txt | $(READY)
	$(BIN)/uv venv -q --clear --python $(BIN)/python $(@D)
	$(BIN)/uv pip install -q --compile-bytecode --python $(@D)/bin/python -r $<
	@touch $@

# The whole SDK is read and never run, so it needs none of its dependencies.
.envs/drift/.ready: generator/drift/pins.txt | $(READY)
	rm -rf $(@D)
	$(UNPACK) --target $(@D) -r $<
	@touch $@

$(NODE_READY): tools/node/package.json
	cd tools/node && npm install --no-package-lock --ignore-scripts --no-audit --no-fund --loglevel=error
	@touch $@

demo: $(READY) ## Trade and stream against the local simulator
	@$(BIN)/binancekit demo

test: $(READY) ## Run the quick tests; ARGS=--cov measures coverage, and AT=23:30 moves the clock
	$(if $(AT),tests/moved_clock/at '$(AT)' )$(BIN)/pytest -n auto --maxprocesses 8 -p no:binancekit -m 'not slow' $(ARGS)

test-slow: $(DOCS_READY) $(PEERS_READY) .envs/openapi-generator/.ready .envs/drift/.ready $(if $(shell command -v npm),$(NODE_READY)) ## Run small soaks, and the checks that need other tools
	$(BIN)/pytest -n auto --maxprocesses 4 --dist worksteal -m slow $(ARGS)

soak: $(READY) .envs/freqtrade/.ready ## Run the soaks at full size
	BINANCEKIT_SOAK=1 BINANCEKIT_NO_SKIPS=1 $(BIN)/pytest -s -m slow tests/soak $(ARGS)

explore: $(READY) ## Search for counterexamples in simulated time; ARGS=0-999 picks seeds
	PYTHONHASHSEED=0 $(BIN)/python -m tests.explorer $(ARGS)

lint: $(READY) lint-spec ## Check style, types and imports
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

lint-spec: $(READY) ## Check spec/ alone
	$(BIN)/python -m generator lint

format: $(READY) ## Format the code
	$(BIN)/ruff check --fix-only .
	$(BIN)/ruff format .

generate: $(READY) ## Rebuild generated/ from spec/; ARGS=spot rebuilds one product
	$(BIN)/python -m generator generate $(ARGS)

drift: .envs/drift/.ready ## Compare the spec with the official SDK, at its pinned versions
	$(BIN)/python -m generator.drift .envs/drift $(ARGS)

drift-newest: $(READY) ## The same, with the SDK's newest versions
	rm -rf .envs/drift-newest
	$(SDK_PACKAGES) | $(UNPACK) --target .envs/drift-newest --refresh -r -
	$(BIN)/python -m generator.drift .envs/drift-newest $(ARGS)

spec-diff: $(READY) ## List what changed in the documents since the last release, or SINCE=a commit
	$(BIN)/python -m generator.diff $(if $(SINCE),--since '$(SINCE)') $(ARGS)

contract: $(READY) ## Run the contract tests at full size; with BASE_URL=..., the read-only ones against that host
	BINANCEKIT_SOAK=1 BINANCEKIT_CONTRACT_URL='$(BASE_URL)' $(BIN)/pytest tests/contract $(ARGS)

bench: $(READY) $(PEERS_READY) ## Measure the client beside python-binance, ccxt and the official SDK
	$(BIN)/python -m benchmarks $(ARGS)

docs: $(DOCS_READY) ## Build the manual into site/manual/; ARGS=spot limits its reference to one product
	$(BIN)/python -m generator.manual $(ARGS)

publish: docs $(NODE_READY) ## Collect the manual, the documents and their reference in site/ (needs npm)
	$(BIN)/python -m generator publish

wheel: $(READY) ## Build the wheel into dist/
	$(BIN)/python -m build --wheel --no-isolation

dist: $(READY) ## Build the sdist, and the wheel from it, into dist/
	$(BIN)/python -m build --no-isolation

dist-spec: $(READY) $(NODE_READY) ## Pack the documents and their reference into dist/ (needs npm)
	$(BIN)/python -m generator publish --out build/spec
	mkdir -p dist
	tar -czf dist/binancekit-spec-$(CURRENT).tar.gz -C build/spec $(CURRENT)

release: $(READY) ## Prepare the release VERSION=X.Y.Z, for you to commit and tag (needs redis-server)
	$(BIN)/python -m generator.release '$(VERSION)'

pin: $(READY) ## Pin the newest versions, in constraints.txt, peers/ and generator/drift/
	$(PIN) $(OVERRIDES) --all-extras --group dev --group docs pyproject.toml -o constraints.txt
	for file in peers/*.in; do $(PIN) $$file -o $${file%.in}.txt; done
	$(SDK_PACKAGES) | $(PIN) --no-deps - -o generator/drift/pins.txt

clean: ## Remove environments and build output
	rm -rf .venv .envs tools/node/node_modules build dist site

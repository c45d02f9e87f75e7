# Building and running need Go alone. Tests and lint of the page also need
# Node.js, and browser tests Chromium.

PORT ?= 8080
VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo dev)
# The systems that the command is packaged for, as in TARGETS=linux/amd64. Empty means all.
TARGETS ?=
GOLANGCI_LINT ?= golangci-lint
WASM := GOOS=js GOARCH=wasm
TOOLS := web/node_modules/.package-lock.json

.PHONY: run dist package test test-go test-browser test-release bench bench-solver bench-page lint lint-go lint-js chromium clean

run: dist
	@go run ./web/internal/site -port $(PORT) serve dist

dist:
	go run ./web/internal/site -version '$(VERSION)' build dist

package:
	go run ./web/internal/site -version '$(VERSION)' -targets '$(TARGETS)' package out

test: test-go test-browser

test-go:
	go test ./...

test-browser: chromium dist $(TOOLS)
	cd web && npx playwright test

# The packages, from outside the checkout, in Chromium, Firefox and WebKit.
test-release: chromium package $(TOOLS)
	@sh web/release/install.sh
	cd web && ONLY='$(ONLY)' xvfb-run -a -s '-screen 0 1280x900x24' node --test --test-concurrency=1 --test-reporter=spec release/*.test.js

bench: bench-solver bench-page

bench-page: chromium dist $(TOOLS)
	cd web && node bench/run.js $(ONLY)

bench-solver:
	go run ./solver/cmd/bench

lint: lint-go lint-js

lint-go:
	go run ./.ci/api
	go vet ./... ./.ci/api
	$(WASM) go vet ./web/... ./wasm/... ./render/...
	$(GOLANGCI_LINT) run ./... ./.ci/api
	$(WASM) $(GOLANGCI_LINT) run ./web/... ./wasm/... ./render/...

lint-js: $(TOOLS)
	cd web && npx eslint . && npx tsc -p tsconfig.json && npx tsc -p tsconfig.worker.json && npx tsc -p bench

$(TOOLS): web/package.json web/package-lock.json
	@command -v npm >/dev/null || { echo "Install Node.js 20 or later, with npm, and try again." >&2; exit 1; }
	cd web && npm ci --no-audit --no-fund

chromium:
	@sh web/test/chromium.sh --install >/dev/null

clean:
	rm -rf dist out web/node_modules web/test-results

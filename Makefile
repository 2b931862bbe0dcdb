# doc/development.md describes these targets.
BIN := node_modules/.bin
HAND_WRITTEN_LUA := examples scripts spec .busted $(wildcard *.rockspec)

.PHONY: demo test test-all specs test-install test-plugins build compile docs lint format check bench fuzz coverage rock

demo:
	@scripts/demo/start

test: build
	scripts/test/quick

test-all: build
	scripts/test/busted

# All the specs, on the committed lua/.
specs:
	scripts/test/busted

test-install: build
	scripts/test/busted --run=install

test-plugins:
	@test -n "$(PLUGINS)" || { echo "Name the folder with the checkouts: make test-plugins PLUGINS=folder" >&2; exit 1; }
	PLUGINS="$(PLUGINS)" scripts/test/busted --run=plugins

node_modules: package.json package-lock.json
	@command -v npm >/dev/null || { echo "Install Node.js 26 or later, with npm." >&2; exit 1; }
	npm ci
	@touch $@

# Into build/ first, so that a compiler error leaves lua/ as it was.
compile: node_modules
	rm -rf build/lua build/declarations build/dist
	$(BIN)/tstl --outDir build/lua --declarationDir build/declarations
	$(BIN)/stylua --config-path scripts/build/stylua.toml --no-ignore-vcs build/lua
	mkdir -p build/dist/cmdparse
	cd build/declarations/cmdparse && cp -R api init.d.ts tree.d.ts doc.d.ts ../../dist/cmdparse
	node scripts/build/luacats.mjs build/lua/cmdparse/types

build: compile
	rm -rf lua dist
	cp -R build/lua build/dist .

# The files that are made by running the library: the example's help, the README's screens and its picture.
docs:
	scripts/tools/nvim-lua scripts/docs/update-docs.lua
	@PLUGINS="$(PLUGINS)" scripts/docs/picture

lint: node_modules
	$(BIN)/tsc --noEmit
	$(BIN)/eslint .
	$(BIN)/prettier --check .
	$(BIN)/stylua --check $(HAND_WRITTEN_LUA)
	luacheck --quiet $(HAND_WRITTEN_LUA)

format: node_modules
	$(BIN)/prettier --write --log-level warn .
	$(BIN)/stylua $(HAND_WRITTEN_LUA)

check: lint compile
	@diff -r lua build/lua && diff -r dist build/dist || { echo "lua/ or dist/ is not what src/ builds: run make build." >&2; exit 1; }

bench:
	@scripts/tools/need-lua-module argparse argparse
	@AGAINST="$(AGAINST)" scripts/tools/nvim-lua scripts/bench/bench.lua

ROUNDS ?= 20000
fuzz:
	FUZZ_ROUNDS=$(ROUNDS) FUZZ_SEED=$(or $(SEED),$$(date +%s)) scripts/test/busted --tags=property

coverage:
	@scripts/tools/need-lua-module busted.runner busted
	@scripts/tools/nvim-lua scripts/test/coverage.lua

rock:
	@scripts/release/make-rock

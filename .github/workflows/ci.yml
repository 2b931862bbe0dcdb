# This workflow is checked by actionlint, but has not been tried on GitHub.
name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    # The scripts get Neovim 0.10 and the newest from Debian, and 0.11 from conda-forge.
    container: node:26-bookworm
    steps:
      - uses: actions/checkout@v7
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: mamba-org/setup-micromamba@v3
        with:
          init-shell: none
      - run: .ci/run

  macos:
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@v7
      - run: brew install neovim luajit luarocks
      - run: luarocks --lua-version 5.1 --lua-dir "$(brew --prefix luajit)" --local install busted
      # The large inputs need `ulimit -v`, which macOS does not have.
      - run: scripts/test/busted --exclude-tags=large

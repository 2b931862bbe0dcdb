# This workflow is checked by actionlint, but has not been tried on GitHub.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  release:
    runs-on: ubuntu-latest
    container: node:26-bookworm
    steps:
      - uses: actions/checkout@v7
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      # This also installs luarocks.
      - run: .ci/run
      - name: Install what luarocks needs to upload
        run: apt-get install --yes lua-dkjson
      - run: scripts/release/publish "$GITHUB_REF_NAME"
        env:
          REPOSITORY_URL: ${{ github.server_url }}/${{ github.repository }}
          LUAROCKS_API_KEY: ${{ secrets.LUAROCKS_API_KEY }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
      - uses: actions/upload-artifact@v7
        with:
          name: packages
          path: build/release

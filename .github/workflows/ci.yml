name: CI

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  schedule:
    - cron: "17 5 * * 1" # Every Monday.
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  linux:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0 # The released commits are tested too.
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - name: Install actionlint
        run: |
          go install github.com/rhysd/actionlint/cmd/actionlint@v1.7.12
          echo "$(go env GOPATH)/bin" >> "$GITHUB_PATH"
      - run: bash .ci/run
      - name: Test with @std from jsr.io
        run: .ci/node_modules/deno/deno task test:std

  unit:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - name: Keep the line endings of the test data
        run: git config --global core.autocrlf false
      - uses: actions/checkout@v5
      - uses: ./.github/actions/setup
      # On Windows npm is a batch file, so the shell starts it here in place of `deno task setup`.
      - run: npm ci --ignore-scripts
      - run: npm ci
        working-directory: e2e
      - run: deno task test:unit
      - run: deno run -A scripts/test_on.ts node
      - run: deno run -A scripts/test_on.ts bun

  browser:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
      - run: apt-get update && apt-get install -y chromium
      - run: npm ci --prefix .ci
      - run: PATH="$PWD/.ci/node_modules/deno:$PATH" deno task test:browser

  # A runner's new release can break this, so no change and no release waits for it.
  latest-runners:
    if: github.event_name == 'schedule' || github.event_name == 'workflow_dispatch'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: ./.github/actions/setup
      - run: deno task test:latest

  tag:
    if: github.event_name == 'push' && startsWith(github.ref, 'refs/tags/v')
    needs: [linux, unit, browser]
    runs-on: ubuntu-latest
    timeout-minutes: 5
    steps:
      - uses: actions/checkout@v5
      - name: Check that the tag is the package's version
        run: test "$GITHUB_REF_NAME" = "v$(jq -r .version deno.json)"

  # A job for each registry, so that one that failed can be run again by itself.
  publish-jsr:
    needs: tag
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: read
      id-token: write # For signing in and for provenance, which `deno publish` adds by default.
    steps:
      - uses: actions/checkout@v5
      - uses: ./.github/actions/setup
      - run: deno publish

  publish-npm:
    needs: tag
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: read
      id-token: write # npm trusts this workflow by its file name, so there is no token.
    steps:
      - uses: actions/checkout@v5
      - uses: ./.github/actions/setup
      - name: Name this repository in the package, as provenance requires
        run: |
          npm pkg set repository.type=git
          npm pkg set repository.url="git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
      - run: deno task pack "$RUNNER_TEMP/package"
      - uses: actions/setup-node@v5
        with:
          node-version: 24 # Trusted publishing needs npm 11.5.1 or later.
      - run: npm publish "$RUNNER_TEMP"/package/*.tgz --provenance --access public

name: CI

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 25
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # The released commits are tested too.
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: bash .ci/run
      - name: Test with @std from jsr.io
        run: .ci/node_modules/deno/deno task test:std

  browser:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - run: apt-get update && apt-get install -y chromium
      - run: npm ci --prefix .ci
      - run: PATH="$PWD/.ci/node_modules/deno:$PATH" deno task test:browser

  publish:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: [test, browser]
    runs-on: ubuntu-latest
    permissions:
      contents: read
      id-token: write # JSR authenticates the workflow by OIDC.
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm ci --prefix .ci
      - name: Check that the tag is the package's version
        run: test "$GITHUB_REF_NAME" = "v$(jq -r .version deno.json)"
      - run: .ci/node_modules/deno/deno publish

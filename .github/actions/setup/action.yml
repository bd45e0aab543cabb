name: Set up Node and Deno
description: Installs Node 20, and puts the Deno that .ci/package.json pins on the PATH.

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v5
      with:
        node-version: 20
    - shell: bash
      working-directory: .ci
      run: |
        npm ci
        node -p 'path.resolve("node_modules/deno")' >> "$GITHUB_PATH"

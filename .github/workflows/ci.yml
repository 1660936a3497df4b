name: CI

on:
  pull_request:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's packages, as root.
    container: node:${{ matrix.node }}-bookworm
    strategy:
      matrix:
        node: ["20", lts]
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: OADE_TEST_ALL=1 .ci/run

  # The tests of the command and the benchmarks need a POSIX shell and Debian's programs, so these take the library's.
  other-systems:
    runs-on: ${{ matrix.system }}
    strategy:
      fail-fast: false
      matrix:
        system: [windows-latest, macos-latest]
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm start
      - run: npm run test:only -- packages/tensor packages/nn packages/tables packages/structure stored
      - run: node tools/release/rehearse.mjs git

  # Publishes when main has a changeset, or a version that the registry lacks. Otherwise it changes nothing.
  release:
    needs: [test, other-systems]
    if: github.event_name != 'pull_request' && github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    concurrency: release
    permissions:
      contents: write
      # For npm's trusted publishing, which needs npm 11.5.1 or later, and no secret.
      id-token: write
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: |
          git config user.name 'github-actions[bot]'
          git config user.email '41898282+github-actions[bot]@users.noreply.github.com'
      - run: npm run release -- --push

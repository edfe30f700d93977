name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        node: [20, 22]
    # Debian, because .ci/run installs its packages and Ubuntu's chromium is a snap.
    container:
      image: node:${{ matrix.node }}-bookworm
      # The tests run the sandbox, which makes namespaces and mounts.
      options: --privileged --init
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      # The checkout belongs to the runner's user, and .ci/try-install clones it.
      - run: git config --global --add safe.directory '*'
      - run: .ci/run

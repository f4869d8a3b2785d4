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
  check:
    name: ${{ matrix.stage }}
    strategy:
      fail-fast: false
      matrix:
        stage: [lint, quick, slow, postgres, e2e, browsers, cluster, package, explore]
    runs-on: ubuntu-latest
    timeout-minutes: 45
    # .ci/install uses Debian's packages.
    container:
      image: node:20-bookworm
      # The tests kill daemons, whose processes an init must reap. Chromium needs the shared memory.
      options: --init --shm-size=2g
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      # Debian has no geckodriver, so .ci/install takes it from conda-forge.
      - if: matrix.stage == 'browsers'
        uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: .ci/run ${{ matrix.stage }}
        env:
          # Firefox refuses to run as root in a home folder that belongs to the runner's user.
          HOME: /root

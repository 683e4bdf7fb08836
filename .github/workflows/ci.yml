name: CI
on: [push, pull_request]

jobs:
  test:
    runs-on: ubuntu-latest
    # The tests compare with the flex, Bison and byacc of this release.
    container: rust:1.95-bookworm
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run

  # The `rust-version` of the manifests. The examples hold generated Rust to it too.
  oldest-rust:
    runs-on: ubuntu-latest
    container: rust:1.88-bookworm
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - run: cargo check --workspace --locked

  other-systems:
    strategy:
      matrix:
        system: [windows-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - run: cargo build --locked
      - run: cargo test --locked -p rust-calc

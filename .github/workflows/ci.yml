name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    # .ci/run installs Debian's packages, Chromium among them, as root.
    container: debian:bookworm
    steps:
      - run: apt-get update -q && apt-get install -qy --no-install-recommends ca-certificates curl git libicu72 python3
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: .ci/run

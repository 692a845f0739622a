# Runs the README's test command on each system. This workflow has not been run yet.
name: Test

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: dotnet tool exec PowerShell@7.6.10 --yes -- ./build.ps1 Test
        # PowerShell, the default on Windows, would hand its own module path to the other version.
        shell: bash

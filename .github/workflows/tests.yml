name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    name: ${{ matrix.name }}
    runs-on: ${{ matrix.os || 'ubuntu-latest' }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - { name: Lint and test, python: "3.11", command: .ci/run }
          - { name: Sanitizers, python: "3.13", command: .ci/sanitize }
          - name: Oldest NumPy and SciPy, without OR-Tools
            python: "3.11"
            command: pip install ".[test]" numpy==1.26.0 scipy==1.11.4 && pytest -n auto
          - { name: Linux, python: "3.x" }
          - { name: macOS, python: "3.x", os: macos-latest }
          - { name: Windows, python: "3.x", os: windows-latest }
    steps:
      - uses: actions/checkout@08c6903cd8c0fde910a37f88322edcfb5dd907a8 # v5.0.0
        with:
          persist-credentials: false
      - uses: actions/setup-python@e797f83bcb11b83ae66e0230d6156d7c80228e7c # v6.0.0
        with:
          python-version: ${{ matrix.python }}
      - run: bash -c "$COMMAND"
        shell: bash
        env:
          COMMAND: ${{ matrix.command || 'pip install ".[exact,test]" && pytest -n auto' }}

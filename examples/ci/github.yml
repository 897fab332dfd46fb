# Copy to .github/workflows/scantling.yml. Under Settings, Secrets and variables, Actions, set these variables:
#   SCANTLING_REPOSITORY     the URL of your copy of Scantling's Git repository
#   SCANTLING_REVISION       a tag or commit in it
#   SCANTLING_CODE_SCANNING  true, if the repository has code scanning and you want the findings there too
name: Scantling

on: [push, pull_request]

permissions:
  actions: read
  contents: read
  security-events: write

jobs:
  check:
    runs-on: ubuntu-24.04
    env:
      SCANTLING_REPOSITORY: ${{ vars.SCANTLING_REPOSITORY }}
      SCANTLING_REVISION: ${{ vars.SCANTLING_REVISION }}
    steps:
      - uses: actions/checkout@v5
      - id: cache
        uses: actions/cache@v5
        with:
          path: ~/.cargo/bin/scantling
          key: scantling-${{ runner.os }}-${{ vars.SCANTLING_REVISION }}
      - if: steps.cache.outputs.cache-hit != 'true'
        run: cargo install scantling --locked --git "${SCANTLING_REPOSITORY:?}" --rev "${SCANTLING_REVISION:?}"
      - if: vars.SCANTLING_CODE_SCANNING == 'true'
        run: scantling check --format sarif -o scantling.sarif || true # the last step gives the verdict
      - if: vars.SCANTLING_CODE_SCANNING == 'true'
        uses: github/codeql-action/upload-sarif@v4
        with:
          sarif_file: scantling.sarif
      - if: ${{ !cancelled() }}
        run: scantling check --format github

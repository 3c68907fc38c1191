# Simulates in one job, and publishes its artifacts in the next.
name: Simulate and publish

on: workflow_dispatch

permissions: {}

jobs:
  simulate:
    runs-on: ubuntu-latest
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: node solver.mjs
      - uses: actions/upload-artifact@v7
        with:
          name: results
          path: results/

  publish:
    needs: simulate
    uses: org/rdm-publish/.github/workflows/publish.yml@v1
    permissions:
      contents: write # to commit the DOIs
      pull-requests: write # where the branch is protected
      actions: read # to read artifacts
    with:
      # To link it to its inputs, list it under "artifacts" in rdm.yml instead.
      artifacts: results
      only: software,data
    secrets:
      token: ${{ secrets.FIGSHARE_TOKEN }}

  report:
    needs: publish
    runs-on: ubuntu-latest
    steps:
      - env:
          DOI: ${{ needs.publish.outputs.data-version-doi }}
        run: echo "The results are at https://doi.org/$DOI"

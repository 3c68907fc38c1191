name: checkout
description: Stands in for actions/checkout, with folders in place of GitHub.
inputs:
  repository: { description: Another repository than the workflow's. }
  ref: { description: The commit. }
  path: { description: Where to put it. }
runs:
  using: node20
  main: main.mjs

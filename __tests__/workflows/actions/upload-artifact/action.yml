name: upload-artifact
description: Stands in for actions/upload-artifact, with the same toolkit.
inputs:
  name: { description: The artifact's name. }
  path: { description: A folder. }
runs:
  using: node20
  main: main.mjs

name: Release

on:
  release:
    types: [released]

permissions: {}

concurrency:
  group: release

jobs:
  check:
    name: Check dist/ and the version
    runs-on: ubuntu-latest
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 20
          package-manager-cache: false
      - run: npm ci
      - run: bash .ci/check-dist
      - name: Compare the tag with package.json
        run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"

  # A job of its own, so that no dependency's code runs where the token can write.
  tag:
    name: Move the major tag
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write # to move the tag
    steps:
      - env:
          GH_TOKEN: ${{ github.token }}
        run: |
          major=${GITHUB_REF_NAME%%.*}
          refs=repos/$GITHUB_REPOSITORY/git/refs
          if gh api --silent "repos/$GITHUB_REPOSITORY/git/ref/tags/$major"; then
            gh api --silent --method PATCH "$refs/tags/$major" -f "sha=$GITHUB_SHA" -F force=true
          else
            gh api --silent "$refs" -f "ref=refs/tags/$major" -f "sha=$GITHUB_SHA"
          fi

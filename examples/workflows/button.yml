# A "Run workflow" button under Actions > Publish. Copy this file into .github/workflows/.
name: Publish

on:
  workflow_dispatch:
    inputs:
      mode:
        description: Show the plan, make drafts, or publish for good
        type: choice
        options: [plan, draft, publish]
        default: plan
      only:
        description: What to publish
        type: choice
        # Datasets by their names in rdm.yml.
        options: [all, software, 'software,input', output]
        default: all

permissions: {}

jobs:
  publish:
    uses: org/rdm-publish/.github/workflows/publish.yml@v1
    permissions:
      contents: write # to commit the DOIs
      pull-requests: write # where the branch is protected
      actions: read # to read artifacts
    with:
      mode: ${{ inputs.mode }}
      only: ${{ inputs.only }}
    secrets:
      token: ${{ secrets.FIGSHARE_TOKEN }}

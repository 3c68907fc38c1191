#!/usr/bin/env bash
#SBATCH --time=04:00:00
# Publishes the results of a job array as one version. In the project, run "bash slurm.sbatch": it opens the draft,
# and submits itself as the array and as the job that seals. Keep the token in your user config.
set -euo pipefail
shards=8

case ${1:-start} in
  start)
    rdm-publish open
    array=$(sbatch --parsable --array="1-$shards" "$0" add)
    sbatch --dependency="afterok:${array%%;*}" "$0" seal
    ;;
  add)
    # A shard sends every selected file that it sees, so each works in a copy of its own.
    work=$(mktemp -d)
    git clone --quiet . "$work"
    cd "$work"
    rm -rf results
    node solver.mjs "results/run-$SLURM_ARRAY_TASK_ID"
    rdm-publish add --shard "$SLURM_ARRAY_TASK_ID/$shards"
    rm -rf "$work"
    ;;
  seal)
    rdm-publish seal --shards "$shards" --yes
    ;;
esac

#!/usr/bin/env bash
#SBATCH --job-name=antiatom
#SBATCH --cpus-per-task=1

# Runs one shard of a count, a census or a table in each task of a Slurm array:
#
#   sbatch --wait --array=1-64 shards.sbatch 64 parts census --genus 35 --summary
#   antiatom merge parts/*
#
# The number of shards is an argument, so that `--array=7,12` can run just those two again.

set -euo pipefail
shards=$1 folder=$2
shift 2

mkdir -p "$folder"
exec antiatom "$@" --threads "${SLURM_CPUS_PER_TASK:-1}" \
  --shard "$SLURM_ARRAY_TASK_ID/$shards" --output "$folder/$SLURM_ARRAY_TASK_ID"

#!/usr/bin/env bash
#SBATCH --job-name=antiatom
#SBATCH --cpus-per-task=1
#SBATCH --requeue
#SBATCH --open-mode=append

# Runs one shard of a count, a census or a table in each task of a Slurm array:
#
#   sbatch --wait --array=1-64 shards.sbatch 64 parts census --genus 35 --summary
#   antiatom merge parts/*
#
# The number of shards is an argument, so that `--array=7,12` can run just those two again.
#
# With `--offset N` first, task i runs shard N + i. So there can be more shards than MaxArraySize:
#
#   sbatch --array=1-1000 shards.sbatch --offset 1000 2000 parts count N_76 --checkpoint saved/n76
#
# Each shard has its own checkpoint, here saved/n76.1001 to saved/n76.2000.

set -euo pipefail

offset=0
if [ "${1-}" = --offset ]; then
  offset=${2-}
  shift 2 || true
fi
if [ $# -lt 3 ] || ! [[ $offset =~ ^[0-9]+$ && -n ${SLURM_ARRAY_TASK_ID-} ]]; then
  echo "usage: sbatch --array=TASKS shards.sbatch [--offset N] SHARDS FOLDER COMMAND..." >&2
  exit 2
fi
shard=$((10#$offset + SLURM_ARRAY_TASK_ID)) shards=$1 folder=$2
shift 2

command=()
while [ $# -gt 0 ]; do
  case $1 in
  --checkpoint=*) set -- --checkpoint "${1#*=}" "${@:2}" ;;
  --checkpoint)
    mkdir -p "$(dirname "${2:?--checkpoint needs a file}")"
    command+=(--checkpoint "$2.$shard")
    shift 2
    ;;
  *)
    command+=("$1")
    shift
    ;;
  esac
done

mkdir -p "$folder"
exec antiatom "${command[@]}" --threads "${SLURM_CPUS_PER_TASK:-1}" \
  --shard "$shard/$shards" --output "$folder/$shard"

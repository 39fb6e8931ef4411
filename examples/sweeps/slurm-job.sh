#!/usr/bin/env bash
# One shard of a batch, as one task of a Slurm job array. Submit it, then merge:
#
#   sbatch --wait --array=1-8 slurm-job.sh sweep.yaml shards 8
#   bracewall merge shards/*.csv -o table.csv
#
# A task that was cancelled or ran out of time resumes when it is submitted again, with
# --array=3 for example. BRACEWALL names the program if it is not on the PATH.
#
#SBATCH --job-name=bracewall
#SBATCH --ntasks=1
#SBATCH --cpus-per-task=1
#SBATCH --time=01:00:00
set -euo pipefail

if (($# < 3)) || [[ -z ${SLURM_ARRAY_TASK_ID:-} ]]; then
  echo "usage: sbatch --array=1-N slurm-job.sh SWEEP.yaml FOLDER N [OPTION OF batch]..." >&2
  exit 2
fi
cases=$1 folder=$2 shards=$3
mkdir -p "$folder"
exec "${BRACEWALL:-bracewall}" batch "$cases" --shard "$SLURM_ARRAY_TASK_ID/$shards" \
  --jobs "${SLURM_CPUS_PER_TASK:-1}" -o "$folder/shard-$SLURM_ARRAY_TASK_ID.csv" "${@:4}"

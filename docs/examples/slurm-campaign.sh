#!/bin/sh
# Submits a job array for each case, and a job that merges its parts when all have succeeded.
#   slurm-campaign.sh VERB PARTS CASE...
# The results of jacket.json go into jacket.VERB/. Run it again after a failure: finished parts are not repeated.
# Choose a partition or a time limit with SBATCH_PARTITION or SBATCH_TIMELIMIT, and the cores of a task with CORES.
set -eu
[ $# -ge 3 ] || { echo "usage: $0 fatigue|simulate PARTS CASE..." >&2; exit 2; }
export VERB="$1" PARTS="$2" CORES="${CORES:-1}"
shift 2

for CASE in "$@"; do
    FOLDER="${CASE%.json}.$VERB"
    export CASE FOLDER
    mkdir -p "$FOLDER"
    array=$(sbatch --parsable --job-name="$VERB" --array="1-$PARTS" --cpus-per-task="$CORES" --output="$FOLDER/part-%a.log" --wrap \
        'offshore-dynamics "$VERB" "$CASE" --part "$SLURM_ARRAY_TASK_ID/$PARTS" --folder "$FOLDER/parts" --threads "$CORES"')
    sbatch --job-name=merge --dependency="afterok:${array%%;*}" --kill-on-invalid-dep=yes --output="$FOLDER/results.txt" --wrap \
        'offshore-dynamics merge "$CASE" "$FOLDER/parts" --csv "$FOLDER/tables" --threads 1'
done

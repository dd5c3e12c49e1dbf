#!/usr/bin/env bash
# Cancels the jobs of an interrupted Snakemake. scancel does not take the "id;cluster" that sbatch may give.
declare -A ids
for job; do
  IFS=';' read -r id cluster <<<"$job"
  ids[on$cluster]+=" $id"
done

# One call for each cluster: Snakemake allows two seconds for all.
status=0
for key in "${!ids[@]}"; do
  cluster=${key#on}
  scancel ${cluster:+"--clusters=$cluster"} ${ids[$key]} || status=$?
done
exit "$status"

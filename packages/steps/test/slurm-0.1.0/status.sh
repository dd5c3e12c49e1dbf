#!/usr/bin/env bash
# Tells Snakemake how a Slurm job stands. Without it, Snakemake waits for ever for a job that was killed.
job=${1%%;*}

if ! state=$(squeue --noheader --states=all --format=%T --jobs="$job" 2>&1); then
  # A controller that does not answer says nothing about the job.
  [[ $state == *'Invalid job id'* ]] || { echo running; exit; }
  state=
fi
# The controller forgets a job a few minutes after its end; the accounts, where they are kept, do not.
[[ -n $state ]] || state=$(sacct --noheader --allocations --parsable2 --format=State --jobs="$job" 2>/dev/null)

case $state in
  COMPLETED*) echo success ;;
  '' | BOOT_FAIL* | CANCELLED* | DEADLINE* | FAILED* | NODE_FAIL* | OUT_OF_MEMORY* | PREEMPTED* | TIMEOUT*) echo failed ;;
  *) echo running ;;
esac

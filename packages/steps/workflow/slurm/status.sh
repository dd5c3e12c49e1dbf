#!/usr/bin/env bash
# Tells Snakemake how a Slurm job stands. Without it, Snakemake waits for ever for a job that was killed.

# Where there are several clusters, sbatch gives "id;cluster", and the same id elsewhere is another job.
IFS=';' read -r job cluster <<<"$1"
where=${cluster:+--clusters=$cluster}

# The last state named. Warnings, a "CLUSTER:" heading and the earlier runs of a requeued job come before it.
latest() { grep -E '^ *[A-Z_]+\+?( by [0-9]+)? *$' | tail -n 1 | tr -d ' '; }

if ! answer=$(squeue ${where:+"$where"} --noheader --states=all --format=%T --jobs="$job" 2>&1); then
  # A controller that does not answer says nothing about the job.
  [[ $answer == *'Invalid job id'* ]] || { echo running; exit; }
fi
state=$(latest <<<"$answer")

# While the controller knows a preempted job, it may queue it again. A second copy would write the same files.
if [[ $state == PREEMPTED ]]; then
  [[ $(scontrol ${where:+"$where"} show job "$job" 2>/dev/null) == *Requeue=0* ]] || state=REQUEUED
fi

# The controller forgets a job a few minutes after its end; the accounts, where they are kept, do not.
if [[ -z $state ]]; then
  state=$(sacct ${where:+"$where"} --noheader --allocations --parsable2 --format=State --jobs="$job" 2>/dev/null | latest)
fi

case $state in
  COMPLETED*) echo success ;;
  '' | BOOT_FAIL* | CANCELLED* | DEADLINE* | FAILED* | NODE_FAIL* | OUT_OF_MEMORY* | PREEMPTED* | TIMEOUT*) echo failed ;;
  *) echo running ;;
esac

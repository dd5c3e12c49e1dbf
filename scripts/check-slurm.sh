#!/usr/bin/env bash
# Runs the Snakemake workflow through a real one-node Slurm, cancels the training job midway, and checks that
# the results are those of `epicseg run`. Slurm lives in a scratch folder, on loopback, until the script ends.
#
#   sudo scripts/check-slurm.sh [options of `epicseg run`, without -o]     default: a study of fixtures/
#
# Needs a build, and: apt-get install slurm-wlm munge snakemake iproute2
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
host=$(hostname -s)
address=$(getent ahostsv4 "$(hostname)" | awk 'NR == 1 { print $1 }')
port=${SLURM_CHECK_PORT:-16817}
daemons=()

fail() {
  echo "check-slurm: $*" >&2
  exit 1
}

epicseg() { node "$root/dist/epicseg.js" "$@"; }

# Tries a command every 50 ms, for at most $1 seconds.
await() {
  local deadline=$((SECONDS + $1))
  until "${@:2}"; do
    ((SECONDS < deadline)) || fail "gave up waiting for: ${*:2}"
    sleep 0.05
  done
}

start() {
  "$@" >>"$scratch/daemons.log" 2>&1 &
  daemons=($! "${daemons[@]}")
}

queue_is_empty() { [[ -z $(squeue --noheader 2>/dev/null) ]]; }
node_is_idle() { [[ $(sinfo --noheader --format=%T 2>/dev/null) == idle ]]; }

stop() {
  local status=$?
  set +e
  if [[ -n ${snakemake:-} ]]; then
    kill "$snakemake" 2>/dev/null
    scancel --partition=main
    (await 30 queue_is_empty)
  fi
  for pid in "${daemons[@]}"; do kill "$pid" && wait "$pid"; done
  if ((status == 0)); then rm -rf "$scratch"; else echo "check-slurm: the logs are in $scratch" >&2; fi
}

write_configuration() {
  cat >"$SLURM_CONF" <<END
ClusterName=check
SlurmctldHost=$host($address)
SlurmctldPort=$port
SlurmdPort=$((port + 1))
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthType=auth/munge
AuthInfo=socket=$scratch/munge.socket
StateSaveLocation=$scratch/state
SlurmdSpoolDir=$scratch/spool
SlurmctldPidFile=$scratch/slurmctld.pid
SlurmdPidFile=$scratch/slurmd.pid
SlurmctldLogFile=$scratch/slurmctld.log
SlurmdLogFile=$scratch/slurmd.log
JobCompType=jobcomp/filetxt
JobCompLoc=$scratch/jobs.txt
MailProg=/bin/true
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SlurmdParameters=config_overrides
NodeName=$host NodeAddr=$address CPUs=8 RealMemory=16000
PartitionName=main Nodes=ALL Default=YES State=UP
END
}

start_slurm() {
  mkdir "$scratch/state" "$scratch/spool"
  (umask 077 && head -c 128 /dev/urandom >"$scratch/munge.key")
  start munged --foreground --force --socket="$scratch/munge.socket" --key-file="$scratch/munge.key" \
    --pid-file="$scratch/munged.pid" --seed-file="$scratch/munged.seed"
  await 30 test -S "$scratch/munge.socket"
  write_configuration
  start slurmctld -D
  start slurmd -D -N "$host"
  await 60 node_is_idle
  local listeners
  listeners=$(ss -Hltn "sport = :$port or sport = :$((port + 1))" | awk '{ print $4 }' | sort | xargs)
  [[ $listeners == "$address:$port $address:$((port + 1))" ]] || fail "Slurm listens on: $listeners"
  echo "Slurm listens on $listeners"
}

write_fixture_sheet() {
  printf 'A\t%s\t%s\n' H3K4me3 "$root/fixtures/H3K4me3.bam" H3K36me3 "$root/fixtures/H3K36me3.bam"
  printf 'B\t%s\t%s\n' H3K4me3 "$root/fixtures/H3K27ac.bam" H3K36me3 "$root/fixtures/H3K27me3.bam"
}

# The training job's log has its first line once epicseg is at work.
cancel_training() {
  await 3600 test -s "$scratch/cluster/logs/train.log"
  scancel --name=epicseg-train
}

compare_results() {
  local states
  states=$(sed -n 's/.*Name=epicseg-train JobState=\([A-Z]*\).*/\1/p' "$scratch/jobs.txt" | xargs)
  [[ $states == 'CANCELLED COMPLETED' ]] || fail "the training jobs ended as: $states"
  echo "$(wc -l <"$scratch/jobs.txt") jobs ran; training: $states"
  for file in "$scratch"/laptop/{model.txt,segmentation*.bed}; do
    cmp "$file" "$scratch/cluster/${file##*/}"
    echo "the same bytes: ${file##*/}"
  done
}

((EUID == 0)) || fail 'slurmd must run as root.'
# Slurm listens on the address of the machine's name.
[[ $address == 127.* ]] || fail "the name $(hostname) does not mean a loopback address. Add it to /etc/hosts."

scratch=$(mktemp -d)
# With no configuration of their own, Slurm's commands would look for a real cluster.
export SLURM_CONF=$scratch/slurm.conf
trap stop EXIT
if (($# == 0)); then
  write_fixture_sheet >"$scratch/samples.tsv"
  set -- --samples "$scratch/samples.tsv" -n 5
fi

epicseg run "$@" -o "$scratch/laptop" --quiet
epicseg workflow "$@" -o "$scratch/cluster" --quiet
start_slurm
(cd "$scratch/cluster" && exec snakemake --profile slurm >"$scratch/snakemake.log" 2>&1) &
snakemake=$!
cancel_training
wait "$snakemake" || fail 'Snakemake failed.'
compare_results

# For Snakemake 7: snakemake --profile slurm, in the folder of the Snakefile.
# Add what your cluster asks for to the sbatch line, such as --partition or --account.
cluster: >-
  mkdir -p logs/slurm && sbatch --parsable
  --job-name=epicseg-{rule}
  --cpus-per-task={threads}
  --mem={resources.mem_mb}
  --time={resources.runtime}
  --output=logs/slurm/{rule}-%j.log
  --open-mode=append
cluster-status: bash slurm/status.sh
cluster-cancel: slurm/cancel.sh
jobs: 100
# Each attempt asks for more memory and time than the one before.
restart-times: 3
rerun-incomplete: true
keep-going: true
latency-wait: 60
max-status-checks-per-second: 2

# For Snakemake 8 and later, which read this file in place of config.yaml
# and need snakemake-executor-plugin-slurm.
executor: slurm
jobs: 100
# Each attempt asks for more memory and time than the one before.
retries: 3
rerun-incomplete: true
keep-going: true
latency-wait: 60
# default-resources:
#   slurm_partition: NAME
#   slurm_account: NAME

// A job on a cluster or in a container sees every core of the machine, but may use only its share.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { readSystemFile } from './system-file.ts';

type Environment = Readonly<Record<string, string | undefined>>;

/** For each scheduler, what it may say of this job's cores on this machine; the most exact comes first. */
function allocations(env: Environment): (string | undefined)[][] {
  return [
    [env.SLURM_CPUS_PER_TASK, env.SLURM_CPUS_ON_NODE],
    [env.NSLOTS], // Grid Engine
    [env.PBS_NUM_PPN, env.NCPUS, env.PBS_NP], // Torque and PBS Pro
    // "host cores host cores ...", from the host that runs the job's script.
    [env.LSB_MCPU_HOSTS?.trim().split(/\s+/)[1], env.LSB_DJOB_NUMPROC],
    // HTCondor. Elsewhere, people set this variable to 1 only to tame their linear algebra.
    [env._CONDOR_SLOT && env.OMP_NUM_THREADS],
    [env.GALAXY_SLOTS],
  ];
}

/** The cores that a scheduler gave the job; infinite outside one. */
export function allocatedCores(env: Environment): number {
  const isCount = (text: string | undefined): boolean => /^\s*[1-9]\d*\s*$/.test(text ?? '');
  return Math.min(...allocations(env).map((texts) => Number(texts.find(isCount) ?? Infinity)));
}

/** Version 2 has "max" for no quota, and version 1 has -1. */
function quotaOf(folder: string, isUnified: boolean): number {
  const read = (name: string): string => readSystemFile(join(folder, name));
  const [quota, period] = isUnified
    ? read('cpu.max').split(' ')
    : [read('cpu.cfs_quota_us'), read('cpu.cfs_period_us')];
  const cores = Number(quota) / Number(period);
  return cores > 0 ? Math.ceil(cores) : Infinity;
}

const namesIn = (path: string): string[] =>
  path
    .replace(/\\([0-7]{3})/g, (_, octal: string) => String.fromCharCode(parseInt(octal, 8)))
    .split('/')
    .filter(Boolean);

/** The tightest CPU quota of the process's control group and of those above it; infinite without one. */
export function quotaCores(root = '/'): number {
  const read = (name: string): string => readSystemFile(join(root, 'proc/self', name));
  const groups = read('cgroup');
  const mounts = read('mountinfo').matchAll(/^(?:\S+ ){3}(\S+) (\S+) .* - cgroup(2?) \S+ (\S+)$/gm);
  const quotas = [...mounts].flatMap(([, mounted, mountPoint, version, controllers]) => {
    const isUnified = version === '2';
    if (!isUnified && !controllers.split(',').includes('cpu')) return [];
    const own = (isUnified ? /^0::(.*)$/m : /^\d+:(?:[^:\n]*,)?cpu(?:,[^:\n]*)?:(.*)$/m).exec(groups);
    if (!own) return [];
    // A container mounts only its own part of the tree.
    const [group, top] = [namesIn(own[1]), namesIn(mounted)];
    const below = top.every((name, i) => name === group[i]) ? group.slice(top.length) : [];
    return Array.from({ length: below.length + 1 }, (_, depth) =>
      quotaOf(join(root, ...namesIn(mountPoint), ...below.slice(0, depth)), isUnified),
    );
  });
  return Math.min(...quotas);
}

/** The default number of threads. */
export function usableCores(): number {
  return Math.min(availableParallelism(), allocatedCores(process.env), quotaCores());
}

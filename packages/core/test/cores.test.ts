import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { allocatedCores, Pool, quotaCores } from '../src/index.ts';
import { scratch } from './support/index.ts';

function quotaWith(cgroup, mountinfo, files) {
  const root = scratch();
  const all = { 'proc/self/cgroup': cgroup, 'proc/self/mountinfo': mountinfo, ...files };
  for (const [path, text] of Object.entries(all)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), `${text}\n`);
  }
  return quotaCores(root);
}

describe('a CPU quota', () => {
  const unified = '30 23 0:26 / /cg rw,nosuid shared:4 - cgroup2 cgroup2 rw,nsdelegate';
  const legacy = (top) =>
    [
      `31 25 0:27 ${top} /cg/cpuset rw shared:9 - cgroup cgroup rw,cpuset`,
      `32 25 0:28 ${top} /cg/cpu\\040time rw shared:10 - cgroup cgroup rw,cpu,cpuacct`,
    ].join('\n');
  const legacyGroups = '5:cpuset:/elsewhere\n4:cpu,cpuacct:/jobs/7\n0::/';
  const legacyFiles = (folder, quota) => ({
    [`cg/cpu time/${folder}/cpu.cfs_quota_us`]: quota,
    [`cg/cpu time/${folder}/cpu.cfs_period_us`]: 50000,
  });

  it.each([
    ['max 100000', 'max 100000', Infinity],
    ['max 100000', '300000 100000', 3],
    ['400000 100000', 'max 100000', 4],
    ['200000 100000', '800000 100000', 2],
    ['max 100000', '250000 100000', 3],
    ['max 100000', '10000 100000', 1],
    ['nonsense', '', Infinity],
  ])('of version 2, "%s" above "%s", gives %d', (above, own, cores) => {
    const files = { 'cg/jobs/cpu.max': above, 'cg/jobs/7/cpu.max': own, 'cg/other/cpu.max': '1 100000' };
    expect(quotaWith('0::/jobs/7', unified, files)).toBe(cores);
  });

  it.each([
    [-1, -1, Infinity],
    [-1, 300000, 6],
    [100000, -1, 2],
  ])('of version 1, %d above %d, gives %d', (above, own, cores) => {
    const files = { ...legacyFiles('jobs', above), ...legacyFiles('jobs/7', own) };
    expect(quotaWith(legacyGroups, legacy('/'), files)).toBe(cores);
  });

  it('is found in a container, which mounts only its own group', () => {
    expect(quotaWith('0::/', unified, { 'cg/cpu.max': '500000 100000' })).toBe(5);
    expect(quotaWith(legacyGroups, legacy('/jobs/7'), legacyFiles('.', 150000))).toBe(3);
    expect(quotaWith(legacyGroups, legacy('/jobs'), legacyFiles('7', 200000))).toBe(4);
  });

  it('is none without /proc', () => expect(quotaCores(scratch())).toBe(Infinity));
});

describe("a scheduler's allocation", () => {
  afterEach(() => vi.unstubAllEnvs());

  it.each([
    [{ SLURM_CPUS_PER_TASK: '4', SLURM_CPUS_ON_NODE: '16' }, 4],
    [{ SLURM_CPUS_PER_TASK: '', SLURM_CPUS_ON_NODE: '16' }, 16],
    [{ NSLOTS: '6' }, 6],
    [{ PBS_NUM_PPN: '8', PBS_NP: '32' }, 8],
    [{ NCPUS: '3' }, 3],
    [{ LSB_MCPU_HOSTS: 'node1 5 node2 7 ', LSB_DJOB_NUMPROC: '12' }, 5],
    [{ LSB_DJOB_NUMPROC: '12' }, 12],
    [{ _CONDOR_SLOT: 'slot1_2', OMP_NUM_THREADS: '2' }, 2],
    [{ GALAXY_SLOTS: '2', SLURM_CPUS_ON_NODE: '8' }, 2],
    [{ OMP_NUM_THREADS: '1' }, Infinity],
    [{ NSLOTS: '0', NCPUS: 'many', SLURM_CPUS_PER_TASK: '-1' }, Infinity],
  ])('%j gives %d', (env, cores) => expect(allocatedCores(env)).toBe(cores));

  it('sets the default threads, but not those asked for, and never more than the machine has', () => {
    vi.stubEnv('NSLOTS', '1');
    expect([new Pool().threads, new Pool(3).threads]).toEqual([1, 3]);
    vi.stubEnv('NSLOTS', '100000');
    expect(new Pool().threads).toBeLessThan(100000);
  });
});

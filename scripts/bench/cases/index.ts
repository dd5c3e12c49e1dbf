import { asCase, type Case } from '../case.ts';

export const CASES: Record<string, Case> = {
  getcounts: asCase(await import('./getcounts.ts')),
  cram: asCase(await import('./cram.ts')),
  cells: asCase(await import('./cells.ts')),
  normalizecounts: asCase(await import('./normalizecounts.ts')),
  study: asCase(await import('./study.ts')),
  s3norm: asCase(await import('./s3norm.ts')),
  iteration: asCase(await import('./iteration.ts')),
  segment: asCase(await import('./segment.ts')),
  genome: asCase(await import('./genome.ts')),
  report: asCase(await import('./report.ts')),
  diff: asCase(await import('./diff.ts')),
  'false-changes': asCase(await import('./false-changes.ts')),
  hub: asCase(await import('./hub.ts')),
  states: asCase(await import('./states.ts')),
  stacked: asCase(await import('./stacked.ts')),
  realistic: asCase(await import('./realistic.ts')),
  epigenomes: asCase(await import('./epigenomes.ts')),
  control: asCase(await import('./control.ts')),
  cohort: asCase(await import('./cohort.ts')),
};

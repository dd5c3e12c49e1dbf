// A case has the outside `programs` that it needs, `prepare(inputs)` for the paths of its inputs,
// `measure(session, paths)` for its rows of the table, and a sentence on its `method`.
export const CASES = {
  getcounts: await import('./getcounts.mjs'),
  normalizecounts: await import('./normalizecounts.mjs'),
  s3norm: await import('./s3norm.mjs'),
  iteration: await import('./iteration.mjs'),
  segment: await import('./segment.mjs'),
  genome: await import('./genome.mjs'),
  report: await import('./report.mjs'),
  states: await import('./states.mjs'),
  epigenomes: await import('./epigenomes.mjs'),
  control: await import('./control.mjs'),
  cohort: await import('./cohort.mjs'),
};

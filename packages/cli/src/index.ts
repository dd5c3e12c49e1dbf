export { UserError, type Emission, type Model, type NbType, type Progress } from '@epicseg/core';
export type { LabelledPath, StepOptions, StepResult } from './steps/step-options.ts';

export { getCounts, type GetCountsResult, type ReadSummary } from './steps/get-counts/index.ts';
export type { GetCountsOptions, MarkReads, ReadOptions } from './steps/get-counts/options.ts';

export { normalizeCounts } from './steps/normalize-counts/index.ts';
export type {
  MarkFactors,
  NormalizeCountsOptions,
  NormalizeCountsResult,
} from './steps/normalize-counts/index.ts';
export { s3norm, type S3normOptions, type S3normResult } from './steps/s3norm/pipeline.ts';
export { s3normPair, type S3normPairOptions, type S3normPairResult } from './steps/s3norm/pair.ts';
export { nbp, type NbpOptions } from './steps/s3norm/nbp.ts';

export { segment, type SegmentResult } from './steps/segment/segment.ts';
export type { SegmentOptions, StateCount } from './steps/segment/options.ts';
export { score, type SampleScore, type ScoreOptions, type ScoreResult } from './steps/segment/score.ts';

export { report } from './steps/report/report.ts';
export type { ReportOptions } from './steps/report/options.ts';

export { compare, type CompareOptions, type CompareResult } from './steps/compare/compare.ts';
export type { Comparison } from '@epicseg/annotate';

export { runStudy, type StudyResult } from './steps/study/run.ts';
export { writeWorkflow } from './steps/study/workflow.ts';
export type { StudyOptions } from './steps/study/options.ts';

export type { StateLook } from './charts/axes.ts';
export { markOrder } from './charts/model.ts';
export { renderComparisonPage } from './comparison-page.ts';
export { packAnnotations, SampleLanes } from './genome/budget.ts';
export type { Chart } from './page/content.ts';
export * from './pictures/pictures.ts';
export { renderReport } from './report-page.ts';
export { SummaryTally, type Annotation, type Summary } from './summary.ts';

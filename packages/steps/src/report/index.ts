export { prepareReport } from './prepare.ts';
export { report } from './report.ts';

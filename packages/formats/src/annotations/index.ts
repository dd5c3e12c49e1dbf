export * from './read-annotation.ts';
export { findTableLayout } from './table-layout.ts';

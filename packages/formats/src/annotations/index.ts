export * from './read-annotation.ts';

export * from './output/outputs.ts';

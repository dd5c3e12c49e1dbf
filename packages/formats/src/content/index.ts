export * from './content.ts';
export { tellContent } from './tell-content.ts';

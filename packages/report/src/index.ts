export { renderPage } from './page/page.ts';

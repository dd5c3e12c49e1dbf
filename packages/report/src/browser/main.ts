// The script of every page.
import { setUpChart } from './chart.ts';
import { setUpTable } from './table.ts';

function setUp(figure: Element): Promise<void> | void {
  return figure.matches('.table') ? setUpTable(figure) : setUpChart(figure);
}

/** From the top down, so that the page can be read and scrolled meanwhile; all of them, for print. */
async function setUpFigures(): Promise<void> {
  for (const figure of document.querySelectorAll('figure')) {
    try {
      await setUp(figure);
    } catch (error) {
      figure.append(`This figure could not be drawn: ${String(error)}`);
      reportError(error);
    }
  }
  document.body.dataset.ready = '';
}

void setUpFigures();

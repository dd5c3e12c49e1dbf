// The script of every page.
import { setUpChart } from './chart.ts';
import { setUpGenome } from './genome/viewer.ts';
import { setUpTable } from './table.ts';

function setUp(figure: Element): Promise<void> | void {
  if (figure.matches('.table')) return setUpTable(figure);
  return figure.matches('.genome') ? setUpGenome(figure) : setUpChart(figure);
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

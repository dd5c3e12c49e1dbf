import { downloadTable, onSave } from './downloads.ts';

export function setUpTable(figure: Element): void {
  onSave(figure, 'tsv', () => {
    const rows = [...figure.querySelectorAll('tr')].map((row) =>
      [...row.cells].map((cell) => cell.dataset.value ?? cell.textContent),
    );
    downloadTable(figure.id, rows);
  });
}

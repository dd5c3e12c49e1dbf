// The renderer is a binary for each platform, which an installation may lack or be unable to load.
// No result rests on the pictures, so they are not worth failing for.
import { plural, quoteList, type Pool, type Progress } from '@epicseg/core';
import type { Chart } from '../page/content.ts';
import { drawPng } from './pictures.ts';

type Outcome = { readonly path: string } & ({ readonly png: Uint8Array } | { readonly failure: unknown });

function explain(failure: unknown): string {
  const reason = (failure instanceof Error ? failure.message : String(failure)).split('\n')[0];
  const remedy =
    /resvg|arimo/i.test(reason) && !/failed to map/.test(reason)
      ? ' To get them, install epicseg on this kind of machine, with its optional dependencies, and run epicseg report.'
      : '';
  return `${reason.replace(/\.$/, '')}. The other results are complete, and the page has the same charts.${remedy}`;
}

/** Pictures that are drawn while the rest of a report is made: by workers, if there is a pool. */
export class PngFiles {
  private readonly outcomes: Promise<Outcome>[] = [];

  constructor(private readonly pool: Pool | undefined) {}

  draw(path: string, chart: Chart): void {
    this.outcomes.push(
      drawPng(this.pool, chart).then(
        (png) => ({ path, png }),
        (failure: unknown) => ({ path, failure }),
      ),
    );
  }

  /** Those that could be drawn. One warning names the rest. */
  async drawn(progress: Progress): Promise<{ path: string; png: Uint8Array }[]> {
    const outcomes = await Promise.all(this.outcomes);
    const failed = outcomes.filter((outcome) => 'failure' in outcome);
    if (failed.length > 0) {
      const names = quoteList(failed.map(({ path }) => path.replace(/.*\//, '')));
      progress.warn(
        `${plural(failed.length, 'PNG file')} could not be drawn (${names}): ${explain(failed[0].failure)}`,
      );
    }
    return outcomes.filter((outcome) => 'png' in outcome);
  }
}

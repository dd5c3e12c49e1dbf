// The rows of the result table. Each holds a measurement to its target.
import type { Cost } from './measure.ts';

export interface Row {
  met: boolean;
  cells: string[];
}

type Time = Pick<Cost, 'seconds'>;
type Named<T> = T & { name: string };

const COLUMNS = ['Measure', 'epicseg', 'Beside', 'Ratio', 'Target', 'Met'];

const figure = (value: number): string =>
  value >= 100 ? Math.round(value).toLocaleString('en-US') : value.toPrecision(3);

export function timesAsFast(measure: string, ours: Time, peer: Named<Time>, least: number): Row {
  const ratio = peer.seconds / ours.seconds;
  const beside = `${peer.name}: ${figure(peer.seconds)} s`;
  return row(
    ratio >= least,
    measure,
    `${figure(ours.seconds)} s`,
    beside,
    `${figure(ratio)}× as fast`,
    `≥ ${least}×`,
  );
}

/** `unit` is that of the quantity compared: s or MB. */
export function timesAsMuch(
  measure: string,
  ours: Cost,
  peer: Named<Cost>,
  most: number,
  unit: 's' | 'MB' = 's',
): Row {
  const [value, peerValue] = [ours, peer].map((run) => (unit === 's' ? run.seconds : run.megabytes));
  const ratio = value / peerValue;
  const beside = `${peer.name}: ${figure(peerValue)} ${unit}`;
  const words = `${figure(ratio)}× as ${unit === 's' ? 'long' : 'much'}`;
  return row(
    ratio <= most,
    measure,
    `${figure(value)} ${unit}`,
    beside,
    words,
    `≤ ${Number(most.toPrecision(3))}×`,
  );
}

export function under(measure: string, { megabytes }: Pick<Cost, 'megabytes'>, limit: number): Row {
  return row(
    megabytes < limit,
    measure,
    `${figure(megabytes)} MB`,
    '',
    '',
    `< ${limit.toLocaleString('en-US')} MB`,
  );
}

export const row = (met: boolean, ...cells: string[]): Row => ({ met, cells });

export function formatTable(rows: readonly Row[]): string {
  const lines = [
    COLUMNS,
    COLUMNS.map(() => '---'),
    ...rows.map(({ met, cells }) => [...cells, met ? 'yes' : '**no**']),
  ];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

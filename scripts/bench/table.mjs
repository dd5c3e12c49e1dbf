// The rows of the result table. Each holds a measurement to its target.
const COLUMNS = ['Measure', 'epicseg', 'Beside', 'Ratio', 'Target', 'Met'];

const figure = (value) => (value >= 100 ? Math.round(value).toLocaleString('en-US') : value.toPrecision(3));

/** `peer` is `{ name, seconds }`. */
export function timesAsFast(measure, ours, peer, least) {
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
export function timesAsMuch(measure, ours, peer, most, unit = 's') {
  const [value, peerValue] = [ours, peer].map((run) => (unit === 's' ? run.seconds : run.megabytes));
  const ratio = value / peerValue;
  const beside = `${peer.name}: ${figure(peerValue)} ${unit}`;
  const words = `${figure(ratio)}× as ${unit === 's' ? 'long' : 'much'}`;
  return row(ratio <= most, measure, `${figure(value)} ${unit}`, beside, words, `≤ ${most}×`);
}

export function under(measure, { megabytes }, limit) {
  return row(
    megabytes < limit,
    measure,
    `${figure(megabytes)} MB`,
    '',
    '',
    `< ${limit.toLocaleString('en-US')} MB`,
  );
}

export const row = (met, ...cells) => ({ met, cells });

export function formatTable(rows) {
  const lines = [
    COLUMNS,
    COLUMNS.map(() => '---'),
    ...rows.map(({ met, cells }) => [...cells, met ? 'yes' : '**no**']),
  ];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

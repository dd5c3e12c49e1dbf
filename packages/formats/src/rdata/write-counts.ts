import type { CountMatrix, Pool } from '@epicseg/core';
import { ByteWriter, type Outputs } from '@epicseg/io';
import { writeCountRows } from '../counts/write-rows.ts';
import { integers, list, nil, serialize, strings, vector } from './serializer.ts';
import { SEXP } from './sexp.ts';

/** An integer matrix with marks in rows, as EpiCSeg has it; `load` gives it the name `counts`. */
export function writeArchiveCounts(
  outputs: Outputs,
  path: string,
  matrix: CountMatrix,
  pool: Pool,
): Promise<void> {
  const { marks, bins } = matrix;
  const counts = vector(
    SEXP.integer,
    marks.length * bins,
    (writer) => writeCountRows(writer, matrix, pool, { style: 'xdr' }),
    {
      dim: integers([marks.length, bins]),
      dimnames: list([strings(marks), nil]),
    },
  );
  return serialize(
    new ByteWriter(path, outputs.stage(path), true),
    /\.rds$/i.test(path) ? undefined : 'counts',
    counts,
  );
}

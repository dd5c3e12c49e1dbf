import type { Inputs } from './inputs.ts';
import type { Session } from './session.ts';
import type { Row } from './table.ts';

/** What a file of cases/ exports. */
interface CaseFile<Paths> {
  /** The outside programs that it needs. */
  programs?: readonly string[];
  /** A sentence on how it measures. */
  method: string;
  prepare: (inputs: Inputs) => Promise<Paths>;
  measure: (session: Session, paths: Paths) => Promise<Row[]>;
}

export interface Case {
  programs: readonly string[];
  method: string;
  /** Makes the inputs, and returns the measurement of them. */
  prepare: (inputs: Inputs) => Promise<(session: Session) => Promise<Row[]>>;
}

/** Hides the shape of a case's paths, which is its own business. */
export function asCase<Paths>({ programs = [], method, prepare, measure }: CaseFile<Paths>): Case {
  return {
    programs,
    method,
    async prepare(inputs) {
      const paths = await prepare(inputs);
      return (session) => measure(session, paths);
    },
  };
}

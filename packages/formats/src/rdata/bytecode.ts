// R compiles a function once it has been called twice, so most workspaces hold compiled code. It is passed over.
import type { Input } from './input.ts';
import { SEXP } from './sexp.ts';

interface Reader {
  readonly input: Input;
  /** Reads an ordinary object. */
  item(depth: number): Promise<unknown>;
  /** Counts an object towards the limits. */
  count(depth: number): void;
}

const WITH_ATTRIBUTES: readonly number[] = [SEXP.attributedCall, SEXP.attributedPairlist];
const CELLS: readonly number[] = [SEXP.call, SEXP.pairlist, SEXP.sharedCode, ...WITH_ATTRIBUTES];

/** Among the constants, calls have a form of their own, in which they can share cells. */
async function skipConstant(reader: Reader, firstType: number, depth: number): Promise<void> {
  const { input } = reader;
  reader.count(depth);
  let type = firstType;
  for (; CELLS.includes(type); type = await input.integer()) {
    if (type === SEXP.sharedCode) {
      await input.integer();
      type = await input.integer();
    }
    if (WITH_ATTRIBUTES.includes(type)) await reader.item(depth);
    // The cell's tag, and then its value.
    await reader.item(depth);
    await skipConstant(reader, await input.integer(), depth + 1);
  }
  await (type === SEXP.sharedCodeReference ? input.integer() : reader.item(depth));
}

/** The instructions, and then their constants. */
async function skipCode(reader: Reader, depth: number): Promise<void> {
  await reader.item(depth);
  for (let constants = await reader.input.integer(); constants > 0; constants--) {
    const type = await reader.input.integer();
    await (type === SEXP.bytecode ? skipCode(reader, depth + 1) : skipConstant(reader, type, depth + 1));
  }
}

export async function skipBytecode(reader: Reader, depth: number): Promise<void> {
  // The number of shared cells.
  await reader.input.integer();
  await skipCode(reader, depth);
}

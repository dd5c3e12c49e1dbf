// Reads the structure of an archive as plain data. Nothing is evaluated, and no length that the file
// claims is allocated: long vectors are skipped, and only where they lie is noted.
import { plural, UserError } from '@epicseg/core';
import { toUtf8 } from '@epicseg/io';
import { MOST_COUNTS } from '../counts/columns.ts';
import { damaged, type Input, type NumberType } from './input.ts';
import { HAS_ATTRIBUTES, HAS_TAG, LONG_LENGTH, SEXP } from './sexp.ts';

export interface Numbers {
  readonly type: NumberType;
  readonly length: number;
  /** Where they lie in the stream; or, for R's compact `a:b`, how to count them out. */
  readonly source: { readonly offset: number } | { readonly first: number; readonly step: number };
  /** The first few, enough for a `dim`. */
  readonly head: readonly number[];
}

/** An R object, as far as finding a matrix needs it. */
export interface Item {
  readonly numbers?: Numbers;
  /** The first `KEPT_STRINGS` of a character vector; a symbol's name. NA is "". */
  readonly strings?: readonly string[];
  /** Of a list or pairlist. */
  readonly items?: readonly Item[];
  /** Of a pairlist. */
  readonly tags?: readonly (string | undefined)[];
  readonly attributes?: Item;
}

const KEPT_NUMBERS = 3;
/** Above the limit on marks, so that too many are noticed. */
const KEPT_STRINGS = 2000;
const LONGEST_STRING = 1 << 20;
const MOST_KEPT_TEXT = 64 << 20;
const MOST_ITEMS = 500_000;
const DEEPEST = 500;

const NOTHING: Item = {};
const LINKED: readonly number[] = [SEXP.pairlist, SEXP.closure, SEXP.promise, SEXP.call, SEXP.dots];
const CONSTANTS: readonly number[] = [
  SEXP.nil,
  SEXP.globalEnvironment,
  SEXP.baseEnvironment,
  SEXP.emptyEnvironment,
  SEXP.baseNamespace,
  SEXP.missingArgument,
  SEXP.unbound,
];

export function attribute({ attributes }: Item, name: string): Item | undefined {
  return attributes?.items?.[attributes.tags?.indexOf(name) ?? -1];
}

/** R stores some vectors as a recipe; those that can hold counts are `a:b` and wrappers. */
function fromRecipe(kind: string, state: Item): Item {
  if (kind.startsWith('wrap_')) return state.items?.[0] ?? NOTHING;
  if (kind === 'deferred_string') {
    const { length = 0, source } = state.items?.[0]?.numbers ?? {};
    const name = (i: number): string =>
      source && 'first' in source ? String(source.first + i * source.step) : '';
    return { strings: Array.from({ length: Math.min(length, KEPT_STRINGS) }, (_, i) => name(i)) };
  }
  if (!/^compact_(int|real)seq$/.test(kind) || state.numbers?.length !== 3) return NOTHING;
  const [length, first, step] = state.numbers.head;
  if (!Number.isInteger(length) || length < 1) return NOTHING;
  const head = [first, first + step, first + 2 * step].slice(0, length);
  return { numbers: { type: 'double', length, source: { first, step }, head } };
}

export class OutlineReader {
  /** What later items may refer back to, in order of appearance. */
  private readonly references: Item[] = [];
  private items = 0;
  private keptText = 0;
  private readonly file: string;

  constructor(private readonly input: Input) {
    this.file = input.window.file;
  }

  async item(depth = 0, knownFlags?: number): Promise<Item> {
    const flags = knownFlags ?? (await this.input.integer());
    const type = flags & 0xff;
    if (depth > DEEPEST || ++this.items > MOST_ITEMS) throw this.tooMuch('more objects than the limit');
    if (CONSTANTS.includes(type)) return NOTHING;
    if (LINKED.includes(type)) return this.linked(flags, depth + 1);
    if (type === SEXP.reference) return this.reference(flags >>> 8 || (await this.input.integer()));
    const body = await this.body(type, depth + 1);
    return flags & HAS_ATTRIBUTES ? { ...body, attributes: await this.item(depth + 1) } : body;
  }

  private async body(type: number, depth: number): Promise<Item> {
    switch (type) {
      case SEXP.integer:
        return { numbers: await this.numbers('integer') };
      case SEXP.double:
        return { numbers: await this.numbers('double') };
      case SEXP.strings:
        return { strings: await this.strings(await this.length()) };
      case SEXP.list:
      case SEXP.expression:
        return { items: await this.several(await this.length(), depth) };
      case SEXP.symbol:
        return this.remember({ strings: await this.strings(1) });
      case SEXP.altrep: {
        const [info, state, attributes] = await this.several(3, depth);
        const recipe = fromRecipe(info.items?.[0]?.strings?.[0] ?? '', state);
        this.items += recipe.strings?.length ?? 0;
        return { ...recipe, attributes };
      }
      default:
        await this.passOver(type, depth);
        return NOTHING;
    }
  }

  /** What else a saved workspace may hold beside the matrix. */
  private async passOver(type: number, depth: number): Promise<unknown> {
    const { input } = this;
    switch (type) {
      case SEXP.logical:
        return input.skip('integer', await this.length());
      case SEXP.complex:
        return input.skip('double', 2 * (await this.length()));
      case SEXP.raw:
        return input.skip('raw', await this.length());
      case SEXP.special:
      case SEXP.builtin:
        return this.text();
      case SEXP.environment:
        this.remember(NOTHING);
        await input.integer();
        return this.several(4, depth);
      case SEXP.namespace:
      case SEXP.package:
      case SEXP.persistent:
        await input.integer();
        await this.strings(await this.length());
        return this.remember(NOTHING);
      case SEXP.externalPointer:
        this.remember(NOTHING);
        return this.several(2, depth);
      case SEXP.weakReference:
        return this.remember(NOTHING);
      case SEXP.s4:
        return undefined;
      case SEXP.bytecode:
        throw this.tooMuch('compiled R code');
      default:
        throw damaged(this.file, `it has an object of the unknown type ${type}`);
    }
  }

  /** A chain of cells, followed in a loop so that a long one is not deep. */
  private async linked(firstFlags: number, depth: number): Promise<Item> {
    const items: Item[] = [];
    const tags: (string | undefined)[] = [];
    let flags = firstFlags;
    for (; LINKED.includes(flags & 0xff); flags = await this.input.integer()) {
      if (flags & HAS_ATTRIBUTES) await this.item(depth);
      tags.push(flags & HAS_TAG ? (await this.item(depth)).strings?.[0] : undefined);
      items.push(await this.item(depth));
    }
    await this.item(depth, flags);
    return { items, tags };
  }

  private async several(count: number, depth: number): Promise<Item[]> {
    const items = [];
    while (items.length < count) items.push(await this.item(depth));
    return items;
  }

  private async numbers(type: NumberType): Promise<Numbers> {
    const length = await this.length();
    const source = { offset: this.input.window.offset };
    const head = new Float64Array(Math.min(length, KEPT_NUMBERS));
    await this.input.numbers(type, head);
    await this.input.skip(type, length - head.length);
    return { type, length, source, head: [...head] };
  }

  private async strings(length: number): Promise<string[]> {
    const kept = [];
    for (let i = 0; i < length; i++) {
      if (((await this.input.integer()) & 0xff) !== SEXP.char)
        throw damaged(this.file, 'a string is missing');
      const bytes = await this.text();
      if (i >= KEPT_STRINGS) continue;
      kept.push(toUtf8(bytes).toString());
      this.keptText += bytes.length + 16;
      if (this.keptText > MOST_KEPT_TEXT) throw this.tooMuch('more text than the limit');
    }
    return kept;
  }

  private async text(): Promise<Buffer> {
    const length = await this.input.integer();
    if (length < -1) throw damaged(this.file, 'a string has a negative length');
    if (length > LONGEST_STRING) throw this.tooMuch('a string longer than the limit');
    // -1 is NA.
    return this.input.string(Math.max(length, 0));
  }

  private async length(): Promise<number> {
    const { input, file } = this;
    let length = await input.integer();
    if (length === LONG_LENGTH) length = (await input.integer()) * 2 ** 32 + ((await input.integer()) >>> 0);
    if (length < 0) throw damaged(file, 'a vector has a negative length');
    if (length <= MOST_COUNTS) return length;
    const fault = `the archive claims ${plural(length, 'value')}, above the limit of ${plural(MOST_COUNTS, 'value')}.`;
    throw new UserError(`${fault} Check that it is not damaged, or use wider bins.`, { file });
  }

  private remember(item: Item): Item {
    this.references.push(item);
    return item;
  }

  private reference(number: number): Item {
    if (number < 1 || number > this.references.length) throw damaged(this.file, 'a reference leads nowhere');
    return this.references[number - 1];
  }

  private tooMuch(what: string): UserError {
    const remedy = 'Save the matrix alone, as in save(counts, file = "counts.Rdata").';
    return new UserError(`the archive holds ${what}. ${remedy}`, { file: this.file });
  }
}

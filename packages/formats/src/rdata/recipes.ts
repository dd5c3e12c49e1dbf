// R stores some vectors as a recipe (ALTREP): `a:b`, wrappers, and numbers that are yet to be turned into text.
import { range } from '@epicseg/core';
import { KEPT_STRINGS, NOTHING, type Item, type Numbers } from './item.ts';

const DIGITS = 15;

/** `as.character` of a double: the exponent is used where that is shorter by more than `scipen`. */
function doubleToText(value: number, scipen: number): string {
  if (!Number.isFinite(value)) return value > 0 ? 'Inf' : '-Inf';
  const rounded = Number(value.toPrecision(DIGITS));
  const scientific = rounded
    .toExponential()
    .replace(/e([+-])(\d)$/, (_, sign: string, digit: string) => `e${sign}0${digit}`);
  const fixed = (rounded + 0).toLocaleString('en-US', {
    useGrouping: false,
    maximumSignificantDigits: DIGITS,
  });
  return fixed.length > scientific.length + scipen ? scientific : fixed;
}

function toStrings({ type, length, source, head }: Numbers, scipen: number): string[] {
  const values =
    'first' in source
      ? range(Math.min(length, KEPT_STRINGS)).map((i) => source.first + i * source.step)
      : head;
  return values.map((value) => {
    if (Number.isNaN(value)) return '';
    return type === 'integer' ? String(value) : doubleToText(value, scipen);
  });
}

export function fromRecipe(kind: string, state: Item): Item {
  if (kind.startsWith('wrap_')) return state.items?.[0] ?? NOTHING;
  if (kind === 'deferred_string') {
    const numbers = state.items?.[0]?.numbers;
    return { strings: numbers ? toStrings(numbers, state.tail?.numbers?.head[0] ?? 0) : [] };
  }
  if (!/^compact_(int|real)seq$/.test(kind) || state.numbers?.length !== 3) return NOTHING;
  const [length, first, step] = state.numbers.head;
  if (!Number.isInteger(length) || length < 1) return NOTHING;
  const head = [first, first + step, first + 2 * step].slice(0, length);
  const type = kind === 'compact_intseq' ? 'integer' : 'double';
  return { numbers: { type, length, source: { first, step }, head } };
}

// Formats with no branch per count: each is looked up as eight bytes, of which only the first few stay.

const NEWLINE: u8 = 0x0a;
const COUNTS = 1 << 16;

/** Per count: its digits and the separator, and in the last of the eight bytes how many those are. */
const TABLE = memory.data(8 * COUNTS, 16);

function fillTable(separator: u8): void {
  for (let count = 0; count < COUNTS; count++) {
    let field: u64 = separator;
    let length: u64 = 1;
    for (let rest = count; rest > 0 || length == 1; rest /= 10, length++)
      field = (field << 8) | (0x30 + (rest % 10));
    store<u64>(TABLE + 8 * count, field | (length << 56));
  }
}

/** Returns the length of the text. `text` needs 8 spare bytes. */
export function formatRows(
  tile: usize,
  stride: usize,
  rows: usize,
  marks: usize,
  separator: u8,
  text: usize,
): usize {
  if (load<u8>(TABLE, 1) != separator) fillTable(separator);
  let to = text;
  for (let row = tile; row < tile + 2 * rows; row += 2) {
    for (let from = row, end = row + 2 * stride * marks; from < end; from += 2 * stride) {
      const field = load<u64>(TABLE + 8 * <usize>load<u16>(from));
      store<u64>(to, field);
      to += <usize>(field >> 56);
    }
    store<u8>(to - 1, NEWLINE);
  }
  return to - text;
}

// The index and data blocks of a bigWig (Kent et al. 2010, supplement). @gmod/bbi would read them too,
// but it skips zlib's checksum, so that a damaged block gives wrong values without a word.
import { inflateSync } from 'node:zlib';

export type ReadAt = (length: number, position: number) => Buffer;

export interface Block {
  readonly offset: number;
  readonly size: number;
}

const INDEX_MAGIC = 0x2468ace0;
const INDEX_HEADER_BYTES = 48;
const NODE_HEADER_BYTES = 4;
const SECTION_HEADER_BYTES = 24;
/** A section holds at most 65,535 items of 12 bytes. */
const LARGEST_BLOCK = 1 << 20;
const [BED_GRAPH, VARIABLE_STEP, FIXED_STEP] = [1, 2, 3];

/** Every leaf of the R-tree, in its order. */
export function listBlocks(read: ReadAt, indexOffset: number, dataOffset: number): Block[] {
  const header = read(INDEX_HEADER_BYTES, indexOffset);
  if (header.readUInt32LE() !== INDEX_MAGIC) throw new Error('its index is missing');
  const blocks: Block[] = [];
  const seen = new Set<number>();
  const visit = (position: number): void => {
    const node = read(NODE_HEADER_BYTES, position);
    const [isLeaf, count] = [node[0] === 1, node.readUInt16LE(2)];
    const itemBytes = isLeaf ? 32 : 24;
    const items = read(count * itemBytes, position + NODE_HEADER_BYTES);
    for (let item = 0; item < count; item++) {
      const offset = Number(items.readBigUInt64LE(item * itemBytes + 16));
      if (seen.has(offset)) throw new Error('its index names one place twice');
      seen.add(offset);
      if (isLeaf) blocks.push({ offset, size: Number(items.readBigUInt64LE(item * itemBytes + 24)) });
      else visit(offset);
    }
  };
  visit(indexOffset + INDEX_HEADER_BYTES);
  // The number of blocks is stated twice, and not every writer fills in both.
  const stated = Math.min(header.readUInt32LE(8), read(4, dataOffset).readUInt32LE());
  if (blocks.length < stated) throw new Error('its index lacks some blocks');
  return blocks;
}

export type ItemVisitor = (chromId: number, start: number, end: number, value: number) => void;

export function readBlock(
  read: ReadAt,
  { offset, size }: Block,
  isCompressed: boolean,
  visit: ItemVisitor,
): void {
  const stored = read(Math.min(size, LARGEST_BLOCK), offset);
  const bytes = isCompressed ? inflateSync(stored, { maxOutputLength: LARGEST_BLOCK }) : stored;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const word = (at: number): number => view.getUint32(at, true);
  const [chromId, first, step, span, kind, count] = [
    word(0),
    word(4),
    word(12),
    word(16),
    bytes[20],
    view.getUint16(22, true),
  ];
  const itemBytes = { [BED_GRAPH]: 12, [VARIABLE_STEP]: 8, [FIXED_STEP]: 4 }[kind];
  if (itemBytes === undefined || SECTION_HEADER_BYTES + count * itemBytes > bytes.length) {
    throw new Error('a block holds no signal');
  }
  for (let item = 0, at = SECTION_HEADER_BYTES; item < count; item++, at += itemBytes) {
    const start = kind === FIXED_STEP ? first + item * step : word(at);
    visit(
      chromId,
      start,
      kind === BED_GRAPH ? word(at + 4) : start + span,
      view.getFloat32(at + itemBytes - 4, true),
    );
  }
}

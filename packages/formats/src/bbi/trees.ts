// The two indexes of a file: a B+ tree of chromosomes by name, and an R tree of blocks by position.
import { range } from '@epicseg/core';
import { pack } from './fields.ts';
import type { Chromosome } from './intervals.ts';

/** From a base of one chromosome to a base of the same or a later one, by their ids. */
export interface Extent {
  readonly firstChrom: number;
  readonly start: number;
  readonly lastChrom: number;
  readonly end: number;
}

export interface IndexedBlock extends Extent {
  readonly offset: number;
  readonly size: number;
}

const MAGIC = { chromosomes: 0x78ca8c91, blocks: 0x2468ace0 };
const HEADER_BYTES = { chromosomes: 32, blocks: 48, node: 4 };
const MOST_CHILDREN = 256;

interface Tree<Item> {
  readonly items: readonly Item[];
  readonly children: number;
  readonly keyBytes: number;
  readonly valueBytes: number;
  /** The key of an entry that has these items under it. */
  readonly key: (items: readonly Item[]) => Buffer;
  readonly value: (item: Item, index: number) => Buffer;
}

/** Level by level from the root, which lies at `offset`. Every node has room for all children. */
function formatNodes<Item>(tree: Tree<Item>, offset: number): Buffer {
  const { items, children, keyBytes, valueBytes } = tree;
  // How many items lie under one entry of each level.
  const spans = [1];
  while (spans[0] * children < items.length) spans.unshift(spans[0] * children);
  const nodeBytes = (span: number): number =>
    HEADER_BYTES.node + children * (keyBytes + (span === 1 ? valueBytes : 8));
  const nodes: Buffer[] = [];
  let nextLevel = offset;
  for (const span of spans) {
    const entries = Math.ceil(items.length / span);
    const count = Math.max(Math.ceil(entries / children), 1);
    nextLevel += count * nodeBytes(span);
    for (let node = 0; node < count; node++) {
      const own = range(Math.min(children, entries - node * children)).map((i) => node * children + i);
      const fields = own.flatMap((entry) => [
        tree.key(items.slice(entry * span, (entry + 1) * span)),
        span === 1
          ? tree.value(items[entry], entry)
          : pack([8, nextLevel + entry * nodeBytes(span / children)]),
      ]);
      const header = pack([1, Number(span === 1)], [1, 0], [2, own.length]);
      nodes.push(Buffer.concat([header, ...fields], nodeBytes(span)));
    }
  }
  return Buffer.concat(nodes);
}

/** `chroms` are sorted by name. */
export function formatChromosomeTree(chroms: readonly Chromosome[], offset: number): Buffer {
  const keyBytes = chroms.reduce((most, { name }) => Math.max(most, Buffer.byteLength(name)), 1);
  const children = Math.min(chroms.length, MOST_CHILDREN);
  const tree: Tree<Chromosome> = {
    items: chroms,
    children,
    keyBytes,
    valueBytes: 8,
    key: ([{ name }]) => Buffer.concat([Buffer.from(name)], keyBytes),
    value: ({ length }, id) => pack([4, id], [4, length]),
  };
  return Buffer.concat([
    pack([4, MAGIC.chromosomes], [4, children], [4, keyBytes], [4, 8], [8, chroms.length], [8, 0]),
    formatNodes(tree, offset + HEADER_BYTES.chromosomes),
  ]);
}

/** Features may overlap, so the last block need not reach farthest. */
function formatExtent(blocks: readonly Extent[]): Buffer {
  if (blocks.length === 0) return Buffer.alloc(16);
  const { lastChrom } = blocks.at(-1)!;
  const end = blocks.reduce((most, one) => (one.lastChrom === lastChrom ? Math.max(most, one.end) : most), 0);
  return pack([4, blocks[0].firstChrom], [4, blocks[0].start], [4, lastChrom], [4, end]);
}

/** It follows its blocks, which are sorted by their starts. */
export function formatBlockTree(blocks: readonly IndexedBlock[], blockItems: number, offset: number): Buffer {
  const tree: Tree<IndexedBlock> = {
    items: blocks,
    children: MOST_CHILDREN,
    keyBytes: 16,
    valueBytes: 16,
    key: formatExtent,
    value: (block) => pack([8, block.offset], [8, block.size]),
  };
  return Buffer.concat([
    pack([4, MAGIC.blocks], [4, tree.children], [8, blocks.length]),
    formatExtent(blocks),
    pack([8, offset], [4, blockItems], [4, 0]),
    formatNodes(tree, offset + HEADER_BYTES.blocks),
  ]);
}

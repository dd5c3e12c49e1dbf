// Which blocks the encodings of a container read (CRAMv3 §13).
import type { Stream } from './blocks.ts';
import type { Scheme } from './decoder.ts';

export type Encoding = Scheme['tagEncoding'][string];

export const CODEC = { null: 0, external: 1, huffman: 3, lengthFirst: 4, stopByte: 5, beta: 6 } as const;

/** The value of an encoding that has only one, and so reads no bit. */
export function constantOf({ codecId, parameters }: Encoding): number | undefined {
  if (codecId === CODEC.beta && parameters.length === 0) return -parameters.offset;
  if (codecId !== CODEC.huffman) return undefined;
  return parameters.numCodes === 1 && parameters.bitLengths[0] === 0 ? parameters.symbols[0] : undefined;
}

function streamsOf(encoding: Encoding | undefined): Stream[] {
  if (!encoding || constantOf(encoding) !== undefined) return [];
  const { codecId, parameters } = encoding;
  if (codecId === CODEC.external || codecId === CODEC.stopByte) return [parameters.blockContentId];
  if (codecId === CODEC.lengthFirst)
    return [parameters.lengthsEncoding, parameters.valuesEncoding].flatMap(streamsOf);
  const isUnused = codecId === CODEC.null || (codecId === CODEC.huffman && parameters.numCodes === 0);
  return isUnused ? [] : ['core'];
}

const streamsOfAll = (encodings: Partial<Record<string, Encoding>>): Stream[] =>
  Object.values(encodings).flatMap(streamsOf);

/** Those in which the values of several series or tags alternate. */
export function sharedStreams({ dataSeriesEncoding, tagEncoding }: Scheme): Set<Stream> {
  const streams = [dataSeriesEncoding, tagEncoding].flatMap(streamsOfAll);
  return new Set(streams.filter((stream, i) => streams.indexOf(stream) < i));
}

export function sharesWithTags({ dataSeriesEncoding, tagEncoding }: Scheme): boolean {
  const ofTags = new Set(streamsOfAll(tagEncoding));
  return streamsOfAll(dataSeriesEncoding).some((stream) => ofTags.has(stream));
}

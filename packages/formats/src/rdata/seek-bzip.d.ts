// seek-bzip ships no types. Its `decode` runs to the end in one go, so we step through its blocks.
declare module 'seek-bzip' {
  interface ByteSource {
    readByte(): number;
  }
  export default class Bunzip {
    static Stream: new () => ByteSource;
    constructor(input: ByteSource, output: { writeByte(byte: number): void });
    /** Reads the next block and says whether there was one. */
    _init_block(): boolean;
    /** Writes that block out, and throws if its checksum is wrong. */
    _read_bunzip(): void;
  }
}

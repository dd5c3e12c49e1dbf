import { crc32 } from '@epicseg/io';

/** Past the end of its bytes it reads zeros; callers compare `at` with that end. */
export class Cursor {
  at = 0;

  constructor(private readonly bytes: Buffer) {}

  /** ITF8 and LTF8 state in their leading one bits how many bytes follow. */
  private following(): number {
    return Math.clz32(~(this.bytes[this.at] << 24));
  }

  itf8(): number {
    const following = Math.min(this.following(), 4);
    let value = this.bytes[this.at++] & (0x7f >> Math.min(following, 3));
    for (let i = 0; i < Math.min(following, 3); i++) value = (value << 8) | this.bytes[this.at++];
    return following === 4 ? (value << 4) | (this.bytes[this.at++] & 15) : value;
  }

  skipLtf8(): void {
    this.at += 1 + this.following();
  }

  /** Whether the next four bytes are the CRC-32 of those from `start` up to them. */
  passesChecksum(start: number): boolean {
    const end = this.at;
    this.at += 4;
    return (
      this.at <= this.bytes.length && crc32(this.bytes.subarray(start, end)) === this.bytes.readUInt32LE(end)
    );
  }
}

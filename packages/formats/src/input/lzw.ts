const HEADER_BYTES = 3;
const FIRST_WIDTH = 9;
const CLEAR_CODE = 256;
const OUTPUT_BYTES = 1 << 18;

export class DamagedLzwError extends Error {}

/** Unpacks the output of Unix `compress` (.Z), in which archives still hold older GNSS files. */
export async function* uncompress(input: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const decoder = new LzwDecoder();
  for await (const chunk of input) yield* decoder.decode(chunk);
}

class LzwDecoder {
  private readonly prefixes = new Uint16Array(1 << 16);
  private readonly suffixes = new Uint8Array(1 << 16);
  private readonly stack = new Uint8Array(1 << 16);
  private headerBytesSeen = 0;
  private maxWidth = 16;
  private canClear = true;
  private width = FIRST_WIDTH;
  private nextCode = 0;
  private previous = -1;
  private firstByte = 0;
  private bits = 0;
  private bitCount = 0;
  /** Codes are written in groups of eight, and the rest of a group is padding when their width changes. */
  private codesInGroup = 0;
  private paddingBits = 0;

  *decode(chunk: Uint8Array): Generator<Uint8Array> {
    let output = new Uint8Array(OUTPUT_BYTES);
    let length = 0;
    for (const byte of chunk) {
      const code = this.nextCodeFrom(byte);
      if (code < 0) continue;
      for (let depth = this.expand(code); depth > 0;) output[length++] = this.stack[--depth];
      if (length + this.stack.length > OUTPUT_BYTES) {
        yield output.subarray(0, length);
        output = new Uint8Array(OUTPUT_BYTES);
        length = 0;
      }
    }
    if (length > 0) yield output.subarray(0, length);
  }

  /** Takes one byte; returns a code when that completes one, else −1. */
  private nextCodeFrom(byte: number): number {
    if (this.headerBytesSeen < HEADER_BYTES) {
      if (++this.headerBytesSeen === HEADER_BYTES) this.readFlags(byte);
      return -1;
    }
    if (this.paddingBits > 0) {
      this.paddingBits -= 8;
      return -1;
    }
    this.bits |= byte << this.bitCount;
    this.bitCount += 8;
    if (this.bitCount < this.width) return -1;
    const code = this.bits & ((1 << this.width) - 1);
    this.bits >>>= this.width;
    this.bitCount -= this.width;
    this.codesInGroup = (this.codesInGroup + 1) % 8;
    return code;
  }

  private readFlags(flags: number): void {
    this.maxWidth = flags & 0x1f;
    this.canClear = (flags & 0x80) !== 0;
    this.nextCode = this.canClear ? CLEAR_CODE + 1 : CLEAR_CODE;
    if (this.maxWidth < FIRST_WIDTH || this.maxWidth > 16) throw new DamagedLzwError();
  }

  /** Leaves the code's bytes on the stack, last first, and returns how many there are. */
  private expand(code: number): number {
    if (code === CLEAR_CODE && this.canClear) {
      this.nextCode = CLEAR_CODE + 1;
      this.previous = -1;
      this.changeWidth(FIRST_WIDTH);
      return 0;
    }
    if (code > this.nextCode || (code > 255 && this.previous < 0)) throw new DamagedLzwError();

    let depth = 0;
    let entry = code;
    if (code === this.nextCode) {
      this.stack[depth++] = this.firstByte;
      entry = this.previous;
    }
    for (; entry > 255; entry = this.prefixes[entry]) this.stack[depth++] = this.suffixes[entry];
    this.stack[depth++] = this.firstByte = entry;

    if (this.previous >= 0 && this.nextCode < 1 << this.maxWidth) {
      this.prefixes[this.nextCode] = this.previous;
      this.suffixes[this.nextCode++] = this.firstByte;
    }
    this.previous = code;
    if (this.nextCode >= 1 << this.width && this.width < this.maxWidth) this.changeWidth(this.width + 1);
    return depth;
  }

  private changeWidth(width: number): void {
    this.paddingBits = ((8 - this.codesInGroup) % 8) * this.width - this.bitCount;
    this.bits = this.bitCount = this.codesInGroup = 0;
    this.width = width;
  }
}

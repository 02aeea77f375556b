const FIRST_CHUNK = 512;
const LARGEST_CHUNK = 1 << 18;
/** Up to this length, copying characters one by one beats a call to the encoder. */
export const SHORT_TEXT = 200;
const encoder = new TextEncoder();

/**
 * Collects output in chunks of growing size, and calls `charge` with the size of each finished one.
 */
export class ByteBuffer {
  /** The chunk being filled. Call `reserve`, write from `length` on, and advance `length`. */
  declare bytes: Uint8Array;
  declare view: DataView;
  declare length: number;
  declare private readonly full: Uint8Array[];
  declare private readonly charge: (bytes: number) => void;

  constructor(charge: (bytes: number) => void) {
    this.bytes = new Uint8Array(FIRST_CHUNK);
    this.view = new DataView(this.bytes.buffer);
    this.length = 0;
    this.full = [];
    this.charge = charge;
  }

  reserve(count: number): void {
    if (this.length + count > this.bytes.length) this.nextChunk(count);
  }

  addByte(byte: number): void {
    this.reserve(1);
    this.bytes[this.length++] = byte;
  }

  addAscii(text: string): void {
    this.reserve(text.length);
    const { bytes } = this;
    let end = this.length;
    for (let at = 0; at < text.length; at++) bytes[end++] = text.charCodeAt(at);
    this.length = end;
  }

  addText(text: string): void {
    if (text.length <= SHORT_TEXT && this.addIfAscii(text)) return;
    for (let rest = text;;) {
      const { read, written } = encoder.encodeInto(rest, this.bytes.subarray(this.length));
      this.length += written;
      if (read === rest.length) return;
      rest = rest.slice(read);
      this.nextChunk(0);
    }
  }

  private addIfAscii(text: string): boolean {
    this.reserve(text.length);
    const { bytes } = this;
    let end = this.length;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > 0x7f) return false;
      bytes[end++] = code;
    }
    this.length = end;
    return true;
  }

  finish(): Uint8Array[] {
    this.closeChunk();
    return this.full;
  }

  private closeChunk(): void {
    this.charge(this.length);
    this.full.push(this.bytes.subarray(0, this.length));
  }

  private nextChunk(atLeast: number): void {
    this.closeChunk();
    this.bytes = new Uint8Array(Math.max(atLeast, Math.min(4 * this.bytes.length, LARGEST_CHUNK)));
    this.view = new DataView(this.bytes.buffer);
    this.length = 0;
  }
}

/**
 * Decodes the chunks of a `ByteBuffer`. It never splits a character, so each chunk decodes alone.
 */
export function textOfChunks(chunks: readonly Uint8Array[]): string {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  return chunks.map((chunk) => decoder.decode(chunk)).join("");
}

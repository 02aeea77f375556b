import { wouldBlock } from "./errors.ts";
import type { Machine, Readable } from "./machine.ts";

/** Tries again while a non-blocking pipe is full, or empty. */
export function untilReady<T>(attempt: () => T): T {
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      if (!wouldBlock(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Reads to the end, or until more than `maxBytes` have come. */
function readUpTo(file: Readable, maxBytes: number): Uint8Array {
  let bytes = new Uint8Array(1024);
  let length = 0;
  while (length <= maxBytes) {
    if (length === bytes.length) {
      // Asking a small file for its size would cost as much as reading it. A pipe has none.
      const size = Math.max(4 * length, (file.size?.() ?? 0) + 1);
      const larger = new Uint8Array(Math.min(size, maxBytes + 1));
      larger.set(bytes);
      bytes = larger;
    }
    const count = untilReady(() => file.read(bytes.subarray(length)));
    if (count === 0) break;
    length += count;
  }
  return bytes.subarray(0, length);
}

export function readFile(machine: Machine, path: string, maxBytes: number): Uint8Array {
  const file = machine.open(path);
  try {
    return readUpTo(file, maxBytes);
  } finally {
    file.close();
  }
}

/** Deno opens this only with --allow-all, and Node cannot if it is a socket. */
export const STDIN_PATH = "/dev/stdin";

let stdin: { bytes: Uint8Array; isWhole: boolean } = { bytes: new Uint8Array(), isWhole: false };

/** As `readUpTo`. What has been read is kept, because a pipe cannot be read again. */
export function readStdin(machine: Machine, maxBytes: number): Uint8Array {
  const { bytes: earlier, isWhole } = stdin;
  // To ask for no bytes is to ask whether it is there, which must not wait for input.
  if (isWhole || maxBytes === 0 || earlier.length > maxBytes) return earlier;
  const more = readUpTo(machine.stdin, maxBytes - earlier.length);
  const bytes = earlier.length === 0 ? more : new Uint8Array(earlier.length + more.length);
  if (bytes !== more) {
    bytes.set(earlier);
    bytes.set(more, earlier.length);
  }
  stdin = { bytes, isWhole: bytes.length <= maxBytes };
  return bytes;
}

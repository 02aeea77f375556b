// Synchronous reading of files and standard input, up to a given number of bytes.
import { wouldBlock } from "./errors.ts";
import type { Machine, Readable } from "./machine.ts";

/** Retries a read or a write for as long as it fails because a non-blocking pipe is not ready. */
export function retryUntilReady<T>(attempt: () => T): T {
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
      // The size is queried only once the first buffer is full, because for a small file that would
      // cost as much as reading it. A pipe has no size.
      const size = Math.max(4 * length, (file.size?.() ?? 0) + 1);
      const larger = new Uint8Array(Math.min(size, maxBytes + 1));
      larger.set(bytes);
      bytes = larger;
    }
    const count = retryUntilReady(() => file.read(bytes.subarray(length)));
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

/**
 * This path is read through standard input and never opened. Deno would open it only with
 * --allow-all, and Node cannot open it if it is a socket.
 */
export const STDIN_PATH = "/dev/stdin";

let stdin: { bytes: Uint8Array; isWhole: boolean } = { bytes: new Uint8Array(), isWhole: false };

/**
 * Reads standard input to its end, or until more than `maxBytes` have come. What has been read is
 * kept for later calls, because a pipe cannot be read again.
 */
export function readStdin(machine: Machine, maxBytes: number): Uint8Array {
  const { bytes: earlier, isWhole } = stdin;
  // A caller that asks for no bytes only tests that the input exists, and must not be blocked.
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

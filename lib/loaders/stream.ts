import { isBytes } from "../values/host_values.ts";

/** Reads a stream to its end, or cancels it once more than `maxBytes` have come. */
export async function readStream(
  stream: ReadableStream<Uint8Array>,
  maxBytes: number,
): Promise<Uint8Array> {
  const reader = stream.getReader();
  let bytes = new Uint8Array(4096);
  let length = 0;
  try {
    for (let next; length <= maxBytes && !(next = await reader.read()).done;) {
      const chunk: unknown = next.value;
      if (!isBytes(chunk)) {
        throw new TypeError("the stream must give Uint8Array chunks");
      }
      if (length + chunk.length > bytes.length) {
        const larger = new Uint8Array(2 * (length + chunk.length));
        larger.set(bytes);
        bytes = larger;
      }
      bytes.set(chunk, length);
      length += chunk.length;
    }
  } finally {
    reader.cancel().catch(() => {});
  }
  return bytes.subarray(0, length);
}

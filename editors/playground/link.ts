// A project in a URL's fragment: JSON, deflated, in base64url.
import { type Project, projectIn } from "./project.ts";

const PREFIX = "#code=";

/**
 * The most JSON that a link may hold. Without a cap, a link could unpack to a thousand times its
 * size.
 */
const MAX_BYTES = 500_000;

export function isLink(fragment: string): boolean {
  return fragment.startsWith(PREFIX);
}

export async function fragmentOf(project: Project): Promise<string> {
  const json = new Blob([JSON.stringify(project)]);
  if (json.size > MAX_BYTES) throw new Error("This is too large for a link.");
  const packed = new Response(json.stream().pipeThrough(new CompressionStream("deflate")));
  const bytes = new Uint8Array(await packed.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/**
 * Inflates a link's data, or returns `undefined` if the result exceeds `MAX_BYTES`. The input is
 * fed in small chunks, so that little is inflated beyond that size.
 */
async function unpack(binary: string): Promise<string | undefined> {
  const CHUNK_SIZE = 1024;
  let at = 0;
  const reader = new ReadableStream<BufferSource>({
    pull(stream): void {
      if (at >= binary.length) return stream.close();
      stream.enqueue(
        Uint8Array.from(binary.slice(at, at += CHUNK_SIZE), (char) => char.charCodeAt(0)),
      );
    },
  }).pipeThrough(new DecompressionStream("deflate")).getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0; size <= MAX_BYTES;) {
    const { done, value } = await reader.read();
    if (done) return new Blob(chunks).text();
    chunks.push(value);
    size += value.length;
  }
  await reader.cancel().catch(() => {});
}

/** Throws an error whose message is for the user. */
export async function projectOfLink(fragment: string): Promise<Project> {
  let json: string | undefined = "";
  try {
    json = await unpack(
      atob(fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/")),
    );
  } catch { /* The link is reported as damaged below. */ }
  if (json === undefined) {
    throw new Error("This link was not opened: it unpacks to something too large.");
  }
  const project = projectIn(json);
  if (!project) throw new Error("This link was not opened: it is damaged or cut short.");
  return project;
}

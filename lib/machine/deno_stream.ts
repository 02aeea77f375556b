// `Deno.stdout.writeSync` writes through a line buffer and then flushes it. On a full non-blocking
// pipe it can therefore throw after it has accepted some bytes, without saying how many. This file
// cuts the output into pieces for which that number is always known.
import { wouldBlock } from "./errors.ts";
import { retryUntilReady } from "./streams.ts";

const LF = 0x0a;
/**
 * A shorter piece with no line break is accepted whole into the buffer, even if the call throws.
 */
const LINE_BUFFER = 1024;
const LONGEST_PIECE = 1 << 16;
const NOTHING = new Uint8Array();

type Stream = Pick<typeof Deno.stdout, "writeSync" | "isTerminal">;

/** The largest write that the system performs either completely or not at all. */
function atomicLength(stream: Stream): number {
  return stream.isTerminal() ? 1 : Deno.build.os === "linux" ? 4096 : 512;
}

/**
 * The next piece to write: whole lines that fit one atomic write, or else bytes with no line break.
 */
function pieceOf(bytes: Uint8Array, atomic: number): Uint8Array {
  const lines = bytes.lastIndexOf(LF, atomic - 1) + 1;
  if (lines > 0) return bytes.subarray(0, lines);
  const longest = bytes.subarray(0, LONGEST_PIECE);
  const lineBreak = longest.indexOf(LF);
  return lineBreak < 0 ? longest : longest.subarray(0, lineBreak);
}

function writePiece(stream: Stream, piece: Uint8Array): number {
  if (piece.length >= LINE_BUFFER || piece.at(-1) === LF) {
    return retryUntilReady(() => stream.writeSync(piece));
  }
  try {
    return stream.writeSync(piece);
  } catch (error) {
    if (!wouldBlock(error)) throw error;
    retryUntilReady(() => stream.writeSync(NOTHING));
    return piece.length;
  }
}

/** Writes each byte exactly once to standard output or standard error. */
export function writeToStream(stream: Stream, bytes: Uint8Array): void {
  // Windows has no non-blocking standard streams, and its console needs whole characters.
  const atomic = Deno.build.os === "windows" ? undefined : atomicLength(stream);
  for (let rest = bytes; rest.length > 0;) {
    rest = rest.subarray(writePiece(stream, atomic ? pieceOf(rest, atomic) : rest));
  }
}

// Checks that the JavaScript stack has room. V8 compiles a regular expression when it first runs,
// and sometimes again later, and Node 20 aborts if that happens on a nearly full stack. So deep
// recursion checks ahead that room will be left, and gets an ordinary RangeError from the check
// instead.

/** The stack that work between two checks may use, including the making of an error message. */
const RESERVE_BYTES = 64 * 1024;

/** A call that has this array as its arguments takes 32 KiB of the stack. */
const BLOCK: undefined[] = [];
const BLOCK_LENGTH = 4096;

let blocksLeft = 0;

function fill(): void {
  if (blocksLeft-- > 0) Reflect.apply(fill, undefined, BLOCK);
}

/** Throws the engine's stack overflow, unless `bytes` and the reserve are free. */
export function requireStack(bytes: number): void {
  while (BLOCK.length < BLOCK_LENGTH) BLOCK.push(undefined);
  blocksLeft = Math.ceil((bytes + RESERVE_BYTES) / (8 * BLOCK_LENGTH));
  fill();
}

/** The most levels of `bytesPerLevel`, up to `wanted`, for which the stack has room. */
export function levelsThatFit(wanted: number, bytesPerLevel: number): number {
  if (wanted <= 2 * LEVELS_PER_CHECK) return wanted;
  try {
    requireStack(wanted * bytesPerLevel);
    return wanted;
  } catch {
    return levelsThatFit(Math.floor(Math.min(wanted, 1 << 14) * 0.8), bytesPerLevel);
  }
}

/**
 * The stack is checked once for this many levels of recursion. Up to twice as many are assumed to
 * fit without a check.
 */
export const LEVELS_PER_CHECK = 16;

/**
 * Checks the stack for one kind of recursion, but only when that goes deeper than the last check
 * covered.
 */
export class StackWatch {
  #ceiling = 2 * LEVELS_PER_CHECK;

  constructor(private readonly bytesPerLevel: number) {}

  /** Must be called on entering each level beyond `LEVELS_PER_CHECK`. */
  reach(level: number): void {
    if (level > this.#ceiling) requireStack(LEVELS_PER_CHECK * this.bytesPerLevel);
    else if (level + LEVELS_PER_CHECK >= this.#ceiling) return;
    this.#ceiling = level + LEVELS_PER_CHECK;
  }
}

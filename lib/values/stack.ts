// V8 compiles a regular expression as it runs, and again whenever it sees fit. In Node 20, doing so
// on a nearly full stack makes it abort. So deep work checks ahead that room will be left, and
// meets the ordinary RangeError in that check instead.

/** What work between two checks of depth may use, error messages included. */
const RESERVE_BYTES = 64 * 1024;

/** Each call with these as its arguments fills 32 KiB of the stack. */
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

/** One check covers this many levels. The first two such stretches are taken on trust. */
export const LEVELS_PER_CHECK = 16;

/** Keeps room on the stack for one kind of recursion. */
export class StackWatch {
  #ceiling = 2 * LEVELS_PER_CHECK;

  constructor(private readonly bytesPerLevel: number) {}

  /** To be called on the way to each level beyond `LEVELS_PER_CHECK`. */
  reach(level: number): void {
    if (level > this.#ceiling) requireStack(LEVELS_PER_CHECK * this.bytesPerLevel);
    else if (level + LEVELS_PER_CHECK >= this.#ceiling) return;
    this.#ceiling = level + LEVELS_PER_CHECK;
  }
}

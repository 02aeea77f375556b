/** Longer words, and later candidates, are not compared. */
const MAX_CANDIDATES = 2000;
const MAX_LENGTH = 48;

/** Comparing this many pairs of characters takes about one step. */
const CELLS_PER_STEP = 16;

interface StepCounter {
  spend(steps: number): void;
}

/**
 * The candidate that `word` is most likely a misspelling of, if any is close. A search that a program
 * can repeat must go through `Meter.closest`, which passes a `counter`.
 */
export function closest(
  word: string,
  candidates: Iterable<string>,
  counter?: StepCounter,
): string | undefined {
  if (word.length > MAX_LENGTH) return undefined;
  const lowered = word.toLowerCase();
  let best: string | undefined;
  let bound = Math.min(Math.max(1, Math.floor(word.length / 3)) + 1, word.length);
  let tried = 0;
  for (const candidate of candidates) {
    if (tried++ === MAX_CANDIDATES) break;
    counter?.spend(1);
    if (Math.abs(candidate.length - word.length) >= bound) continue;
    const distance = editDistance(lowered, candidate.toLowerCase(), bound, counter);
    if (distance < bound) [best, bound] = [candidate, distance];
  }
  return best;
}

/**
 * Counts insertions, deletions, replacements and swaps of neighbours. Once the count is sure to reach
 * `bound`, it gives that.
 */
export function editDistance(
  a: string,
  b: string,
  bound: number = Infinity,
  counter?: StepCounter,
): number {
  // What the two share at their start makes no difference.
  let start = 0;
  while (start < a.length && a.charCodeAt(start) === b.charCodeAt(start)) start++;
  const width = b.length - start;
  let [twoBack, previous, row]: number[][] = [[], [], []];
  for (let j = 0; j <= width; j++) previous[j] = j;
  for (let i = 1; i <= a.length - start; i++) {
    counter?.spend(Math.ceil(width / CELLS_PER_STEP));
    const at = start + i - 1;
    let least = row[0] = i;
    for (let j = 1; j <= width; j++) {
      const other = start + j - 1;
      let count = previous[j - 1] + (a[at] === b[other] ? 0 : 1);
      count = Math.min(count, previous[j] + 1, row[j - 1] + 1);
      if (i > 1 && j > 1 && a[at] === b[other - 1] && a[at - 1] === b[other]) {
        count = Math.min(count, twoBack[j - 2] + 1);
      }
      least = Math.min(least, row[j] = count);
    }
    if (least >= bound) return bound;
    [twoBack, previous, row] = [previous, row, twoBack];
  }
  return Math.min(previous[width], bound);
}

// Finds the unexpected keys that would be right one level up or down.
import { oneOf } from "../../diagnostics/wording.ts";
import type { Meter } from "../../values/meter.ts";
import { type Declarations, isAtTop, type Mismatch } from "./mismatch.ts";
import { declaredKey } from "./problems.ts";
import type { Subject } from "./subject.ts";

/** Only this many unexpected keys of one dict are looked for elsewhere. */
const MAX_SEARCHES = 20;

/** A key of a dict whose value, or each of whose items, may have some other key. */
interface Home {
  key: string;
  isList: boolean;
}

function homesBelow(declarations: Declarations, dict: Subject, stray: string): Home[] {
  const homes = [...declarations.keys()].flatMap((key) => {
    const home = declarations.homeOf(key, stray);
    return home ? [{ key, isList: home === "list" }] : [];
  });
  const present = homes.filter(({ key }) => dict.part(key));
  return present.length > 0 ? present : homes;
}

/** Whether a path leads to the dict under a key, or to a dict in the list under it. */
function isOneLevelDown({ path }: Mismatch): boolean {
  return path.length === 1 || path.length === 2 && typeof path[1] === "number";
}

/**
 * Gives a hint to each unexpected key that belongs in the dict or directly below it. The key is
 * then not also reported as missing there.
 */
export function withMisplacedKeys(
  mismatches: Mismatch[],
  declarations: Declarations,
  dict: Subject,
  meter: Meter,
): Mismatch[] {
  const explained = new Set<Mismatch>();
  const explain = (key: string, isThere: (missing: Mismatch) => boolean): void => {
    meter.spend(mismatches.length);
    const found = mismatches.find((one) =>
      one.cause === "missing" && one.keys.includes(key) && isThere(one)
    );
    if (found) explained.add(found);
  };
  let searches = 0;
  return mismatches.map((mismatch) => {
    if (mismatch.cause !== "unexpected" || searches === MAX_SEARCHES) return mismatch;
    const { key, path } = mismatch;
    if (isOneLevelDown(mismatch) && declarations.declares(key)) {
      // If the dict has the key already, it was more likely meant for the level below.
      if (mismatch.hint && dict.part(key)) return mismatch;
      searches++;
      explain(key, isAtTop);
      const [parent, { name }] = [path[0] as string, declarations];
      const where = declarations.declares(parent)
        ? `, beside ${declaredKey(parent)}`
        : name
        ? `, in ${name}`
        : "";
      return { ...mismatch, hint: `it belongs one level up${where}` };
    }
    if (!isAtTop(mismatch)) return mismatch;
    searches++;
    const homes = homesBelow(declarations, dict, key).slice(0, 3);
    if (homes.length === 0) return mismatch;
    explain(key, (one) => isOneLevelDown(one) && homes.some(({ key }) => key === one.path[0]));
    for (const home of homes) explain(home.key, isAtTop);
    const places = homes.map(({ key, isList }) =>
      `${isList ? "an item of " : ""}${declaredKey(key)}`
    );
    return { ...mismatch, hint: `it belongs one level down, in ${oneOf(places)}` };
  }).filter((mismatch) => !explained.has(mismatch));
}

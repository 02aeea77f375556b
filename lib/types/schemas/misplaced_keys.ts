// Finds the unexpected keys that would be right one level up or down.
import { oneOf } from "../../diagnostics/wording.ts";
import type { Dict } from "../../values/dict.ts";
import { nameAmong } from "./choices.ts";
import { keywordsOf } from "./compile.ts";
import { declaredKeysOf, propertyOf, withAlternatives } from "./expansion.ts";
import { type Mismatch, schemaKey } from "./mismatch.ts";
import type { Schema } from "./schema.ts";

/** Only this many unexpected keys of one dict are looked for elsewhere. */
const MAX_SEARCHES = 20;

/** A key of a dict whose value, or each of whose items, may have some other key. */
interface Home {
  key: string;
  isList: boolean;
}

function homesBelow(schemas: Schema[], dict: Dict, stray: string): Home[] {
  const declares = (some: Schema[]): boolean => some.some((schema) => propertyOf(schema, stray));
  const homes = [...declaredKeysOf(schemas)].flatMap((key) => {
    const below = withAlternatives(schemas.flatMap((schema) => propertyOf(schema, key) ?? []));
    const items = withAlternatives(below.flatMap((schema) => keywordsOf(schema).list?.rest ?? []));
    return declares(below) || declares(items) ? [{ key, isList: !declares(below) }] : [];
  });
  const present = homes.filter(({ key }) => dict.get(key, schemas[0].meter) !== undefined);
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
  schemas: Schema[],
  dict: Dict,
): Mismatch[] {
  const explained = new Set<Mismatch>();
  const explain = (key: string, isThere: (missing: Mismatch) => boolean): void => {
    schemas[0].meter.spend(mismatches.length);
    const found = mismatches.find((one) =>
      one.cause === "missing" && one.keys.includes(key) && isThere(one)
    );
    if (found) explained.add(found);
  };
  const isHere = ({ path }: Mismatch): boolean => path.length === 0;
  let searches = 0;
  return mismatches.map((mismatch) => {
    if (mismatch.cause !== "unexpected" || searches === MAX_SEARCHES) return mismatch;
    const { key, path } = mismatch;
    if (isOneLevelDown(mismatch) && schemas.some((schema) => propertyOf(schema, key))) {
      // If the dict has the key already, it was more likely meant for the level below.
      if (mismatch.hint && dict.get(key, schemas[0].meter) !== undefined) return mismatch;
      searches++;
      explain(key, isHere);
      const name = nameAmong(schemas);
      const hint = `it belongs one level up, beside ${schemaKey(path[0] as string)}`;
      const isDeclared = schemas.some((schema) => propertyOf(schema, path[0] as string));
      return {
        ...mismatch,
        hint: isDeclared ? hint : `it belongs one level up${name ? `, in ${name}` : ""}`,
      };
    }
    if (!isHere(mismatch)) return mismatch;
    searches++;
    const homes = homesBelow(schemas, dict, key).slice(0, 3);
    if (homes.length === 0) return mismatch;
    explain(key, (one) => isOneLevelDown(one) && homes.some(({ key }) => key === one.path[0]));
    for (const home of homes) explain(home.key, isHere);
    const places = homes.map(({ key, isList }) =>
      `${isList ? "an item of " : ""}${schemaKey(key)}`
    );
    return { ...mismatch, hint: `it belongs one level down, in ${oneOf(places)}` };
  }).filter((mismatch) => !explained.has(mismatch));
}

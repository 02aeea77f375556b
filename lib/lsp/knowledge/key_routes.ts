// Finds where, within a value, a dict ends up that is written somewhere else in the module.
import { isData, scalarOf } from "../../analysis/constants.ts";
import type { DictFact, Fact, Option } from "../../analysis/facts.ts";
import { optionsOf } from "../../analysis/options.ts";
import { originalsOf } from "../../analysis/parts.ts";
import type { Source } from "../../diagnostics/source.ts";
import type { Key } from "../../syntax/ast.ts";
import { type PartlyWritten, UNWRITTEN } from "../../types/guide.ts";
import { KINDS } from "../../values/kinds.ts";
import type { Meter } from "../../values/meter.ts";
import { PLACEHOLDER } from "../documents/placeholder.ts";

/** One step into a list or a dict. `step` is `undefined` if the index or the key is not known. */
export interface Leg {
  written: PartlyWritten;
  step: string | number | undefined;
}

const MAX_DEPTH = 50;

const LIST: PartlyWritten = { ...UNWRITTEN, kinds: KINDS.list };

export class RouteFinder {
  readonly #routes = new Map<Fact, Leg[] | undefined>();

  /** The dict is known by one of its keys, which a spread or a merge keeps. */
  constructor(
    private readonly source: Source,
    private readonly key: Key,
    private readonly meter: Meter,
  ) {}

  /** The steps from a value to the dict, if the value holds it. The last leg is the dict itself. */
  routeIn(fact: Fact, depth: number = 0): Leg[] | undefined {
    if (fact.kind === "typed" || fact.kind === "constant" || depth > MAX_DEPTH) return undefined;
    if (this.#routes.has(fact)) return this.#routes.get(fact);
    this.#routes.set(fact, undefined);
    this.meter.spend(1);
    for (const option of optionsOf(fact, this.meter)) {
      const route = option === fact
        ? this.#routeInParts(option, depth)
        : this.routeIn(option, depth);
      if (route) return this.#routes.set(fact, route).get(fact);
    }
  }

  #routeInParts(option: Option, depth: number): Leg[] | undefined {
    if ((option.kind !== "list" && option.kind !== "dict") || option.type || isData(option)) return;
    if (option.kind === "dict" && this.#holdsKey(option)) {
      return [{ written: writtenIn(option, this.meter), step: undefined }];
    }
    const parts: [Leg["step"], Fact | undefined][] = option.kind === "list"
      ? option.items.map(({ fact }, at) => [at < option.fixed ? at : undefined, fact])
      : [...option.entries].map(([key, { fact }]) => [key, fact]);
    if (option.kind === "dict") parts.push([undefined, option.rest]);
    this.meter.spend(parts.length);
    for (const [step, fact] of parts) {
      const route = fact && this.routeIn(fact, depth + 1);
      if (!route) continue;
      return [
        { written: option.kind === "list" ? LIST : writtenIn(option, this.meter), step },
        ...route,
      ];
    }
  }

  #holdsKey({ entries }: DictFact): boolean {
    const entry = entries.get(this.key.name);
    return !!entry && originalsOf(entry, this.meter)
      .some(({ key }) => key?.source === this.source && key.start === this.key.start);
  }
}

/** The keys of a dict, with the values that are known scalars, from whichever layer they come. */
export function writtenIn({ entries }: DictFact, meter: Meter): PartlyWritten {
  const values = new Map([...entries].map(([key, { fact }]) => [key, scalarOf(fact, meter)]));
  values.delete(PLACEHOLDER);
  return { kinds: KINDS.dict, entries: values };
}

// Decides which layer of a merged dict should have had a key that the dict lacks.
//
// In `own + settings`, either dict could supply `image`. But if the same `settings` is also merged
// into a dict that does have an image, then `settings` is not what is wrong.
import { optionsOf } from "../../analysis/options.ts";
import type { Place } from "../../diagnostics/fault.ts";
import type { Source } from "../../diagnostics/source.ts";
import { layersOf } from "../../origins/layers.ts";
import { moduleOf } from "../documents/module.ts";
import type { Workspace } from "../documents/workspace.ts";
import { Knowledge } from "../knowledge/knowledge.ts";

/** The analysis and the evaluation each read a file for themselves, so it is known by its name. */
function idOf({ source, start }: Place): string {
  return `${start} ${source.name}`;
}

export class LayerBlame {
  #known: Knowledge | undefined;
  /** For each key, the layers of the tested dicts that have it. */
  readonly #cleared = new Map<string, Set<string>>();

  /** `source` is the program that is being diagnosed. */
  constructor(readonly source: Source, private readonly workspace: Workspace) {}

  #clearedOf(key: string): Set<string> {
    if (this.#cleared.has(key)) return this.#cleared.get(key)!;
    const module = moduleOf(this.source);
    const known = this.#known ??= module && new Knowledge(module, this.workspace);
    const layers = known?.tests.flatMap(([fact]) =>
      known.ask((meter) =>
        optionsOf(fact, meter).flatMap((option) =>
          option.kind === "dict" && option.entries.get(key)?.isOptional === false
            ? [option.place ?? [], layersOf(option)].flat()
            : []
        )
      ) ?? []
    );
    return this.#cleared.set(key, new Set(layers?.map(idOf))).get(key)!;
  }

  /**
   * The layers that may be at fault, the newest first. Defaults that stand beside the type, which is
   * at `demand`, leave out its required keys on purpose.
   */
  suspectsAmong(layers: Place[], key: string, demand: Place): Place[] {
    const cleared = this.#clearedOf(key);
    const unproven = layers.filter((layer) => !cleared.has(idOf(layer)));
    const given = unproven.filter(({ source }) => source.name !== demand.source.name);
    const isInProgram = demand.source.name === this.source.name;
    return [isInProgram ? [] : given, unproven, layers].find(({ length }) => length > 0)!;
  }

  /** The suspect to underline. There is none if the suspects are in several imported files. */
  culpritAmong(suspects: Place[]): Place | undefined {
    const [{ source: { name } }] = suspects;
    return suspects.every(({ source }) => source.name === name)
      ? suspects[0]
      : suspects.find(({ source }) => source.name === this.source.name);
  }
}

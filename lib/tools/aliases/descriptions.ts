import type { Place } from "../../diagnostics/fault.ts";
import type { Source } from "../../diagnostics/source.ts";
import type { Meter } from "../../values/meter.ts";
import { descriptionOf } from "./aliases.ts";

/** Looks for each description once. A spread repeats a key, and the search may pass long lines. */
export class Descriptions {
  readonly #known = new Map<Source, Map<number, string | undefined>>();

  constructor(private readonly meter: Meter) {}

  /** Each use is charged for. */
  at(place: Place): string | undefined {
    const { source, start } = place;
    if (!this.#known.has(source)) this.#known.set(source, new Map());
    const known = this.#known.get(source)!;
    const description = known.get(start);
    if (description) this.meter.chargeText(description.length);
    else if (!known.has(start)) known.set(start, descriptionOf(place, this.meter));
    return known.get(start);
  }
}

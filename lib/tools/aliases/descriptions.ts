import type { Place } from "../../diagnostics/fault.ts";
import type { Source } from "../../diagnostics/source.ts";
import type { Meter } from "../../values/meter.ts";
import { descriptionOf } from "./aliases.ts";

/**
 * A cache of `///` descriptions. Finding one may scan long lines, and a spread makes many records
 * ask for the description of the same key.
 */
export class Descriptions {
  readonly #known = new Map<Source, Map<number, string | undefined>>();

  constructor(private readonly meter: Meter) {}

  /** The description at a place. Its text is charged for at every call, even when it is cached. */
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

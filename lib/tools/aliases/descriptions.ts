import type { Place } from "../../diagnostics/fault.ts";
import type { Source } from "../../diagnostics/source.ts";
import type { Field, Shape, Type } from "../../types/type.ts";
import type { Meter } from "../../values/meter.ts";
import { descriptionOf } from "./aliases.ts";
import type { References } from "./references.ts";

/**
 * The descriptions of types and keys. Those in `///` comments are cached: finding one may scan
 * long lines, and a spread makes many records ask for the description of the same key.
 */
export class Descriptions {
  readonly #known = new Map<Source, Map<number, string | undefined>>();

  constructor(private readonly meter: Meter, private readonly references: References) {}

  ofType(type: Type): string | undefined {
    if (this.references.isImported(type)) return this.#charged(this.references.descriptionOf(type));
    return type.alias && this.#at(type.alias.place);
  }

  ofField(field: Field, record: Shape): string | undefined {
    const isImported = this.references.hasImportedFields(record);
    return isImported ? this.#charged(field.description) : this.#at(field.place);
  }

  #charged(description: string | undefined): string | undefined {
    if (description) this.meter.chargeText(description.length);
    return description || undefined;
  }

  /** The description at a place. Its text is charged for at every call, even when it is cached. */
  #at(place: Place): string | undefined {
    const { source, start } = place;
    if (!this.#known.has(source)) this.#known.set(source, new Map());
    const known = this.#known.get(source)!;
    const description = known.get(start);
    if (description) this.meter.chargeText(description.length);
    else if (!known.has(start)) known.set(start, descriptionOf(place, this.meter));
    return known.get(start);
  }
}

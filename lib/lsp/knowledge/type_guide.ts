// What a type that is written in Ryan allows at one place in a value.
import type { Place } from "../../diagnostics/fault.ts";
import { descriptionOf } from "../../tools/aliases/aliases.ts";
import { conforms } from "../../types/conformance.ts";
import {
  type AllowedKey,
  type AllowedLiteral,
  type Guide,
  type PartlyWritten,
  UNWRITTEN,
  WRONG_KIND,
} from "../../types/guide.ts";
import { importedDescriptionOf, SchemaGuide, schemaOf } from "../../types/schemas/schema_guide.ts";
import { type Field, optionsIn, resolved, type Type } from "../../types/type.ts";
import { KINDS } from "../../values/kinds.ts";
import type { Meter } from "../../values/meter.ts";
import { abbreviateByNames } from "../../values/preview.ts";

/** Expands the unions among `types` into their options, and strips the constraints from each. */
function unconstrainedOptions(types: Type[], meter: Meter): Type[] {
  return optionsIn(types, meter).flatMap((type) =>
    type.shape.kind === "constrained" ? unconstrainedOptions([type.shape.base], meter) : [type]
  );
}

function descriptionIn(places: readonly (Place | undefined)[], meter: Meter): string | undefined {
  return places.map((place) => place && descriptionOf(place, meter)).find(Boolean);
}

export function allowedKeyOf(name: string, field: Field, meter: Meter): AllowedKey {
  const { type, isOptional, place } = field;
  const description = field.description ??
    descriptionIn([place, resolved(type).alias?.place], meter) ?? importedDescriptionOf(type);
  const fallback = field.default?.value;
  return { name, type: abbreviateByNames(type), isOptional, fallback, description, place };
}

export class TypeGuide implements Guide {
  /** `places` are where a `///` description of the type may be, most specific first. */
  constructor(
    private readonly type: Type,
    private readonly meter: Meter,
    private readonly places: readonly (Place | undefined)[] = [],
    private readonly written: PartlyWritten = UNWRITTEN,
  ) {}

  narrowedTo(written: PartlyWritten): Guide[] {
    const { type, meter, places } = this;
    return unconstrainedOptions([type], meter).map((option) =>
      option.shape.kind === "imported"
        ? new SchemaGuide([{ schema: schemaOf(option.shape.schema), isCertain: true }], written)
        : new TypeGuide(option, meter, [option.alias?.place, ...places, type.alias?.place], written)
    );
  }

  get identity(): Type {
    return this.type;
  }

  conflicts(): number {
    if (!(this.type.kinds & this.written.kinds)) return WRONG_KIND;
    return [...this.written.entries].filter(([key, value]) => {
      const field = this.#fieldOf(key);
      return field && value !== undefined && !conforms(value, field.type, this.meter);
    }).length;
  }

  #fieldOf(key: string): Field | undefined {
    const { shape } = this.type;
    return shape.kind === "record" ? shape.fields[shape.layout.find(key, this.meter)] : undefined;
  }

  atIndex(index: number | undefined): Guide | undefined {
    const { shape } = this.type;
    if (shape.kind === "list") return new TypeGuide(shape.item, this.meter);
    const item = shape.kind === "tuple" && index !== undefined && shape.items[index];
    return item ? new TypeGuide(item, this.meter) : undefined;
  }

  atKey(key: string | undefined): Guide | undefined {
    const { shape } = this.type;
    if (shape.kind === "dict") return new TypeGuide(shape.item, this.meter);
    const field = key === undefined ? undefined : this.#fieldOf(key);
    return field && new TypeGuide(field.type, this.meter, [field.place]);
  }

  keys(): AllowedKey[] {
    const { shape } = this.type;
    return shape.kind === "record" ? shape.layout.keys.map((name) => this.key(name)!) : [];
  }

  key(name: string): AllowedKey | undefined {
    const field = this.#fieldOf(name);
    return field && allowedKeyOf(name, field, this.meter);
  }

  literals(): AllowedLiteral[] {
    const { shape, kinds } = this.type;
    const values = shape.kind === "literal"
      ? [shape.value]
      : kinds === KINDS.bool
      ? [true, false]
      : kinds === KINDS.null
      ? [null]
      : [];
    return values.map((value) => ({ value, description: descriptionIn(this.places, this.meter) }));
  }
}

// The origins of the values that the defaults of a type have been added to.
import type { Place } from "../diagnostics/fault.ts";
import type { DefaultListener } from "../types/type.ts";
import { Dict } from "../values/dict.ts";
import type { Meter } from "../values/meter.ts";
import { BYTES } from "../values/prices.ts";
import type { Value } from "../values/value.ts";
import { assembled, keyOriginAt, Origin, partOriginAt, valuesIn } from "./origin.ts";
import type { TypeSecrets } from "./secrets.ts";

/** A default that a dict has got. One of an imported type has only a place. */
type Addition = { key: Origin; value: Origin } | Place;

/** Records each default as it is added, and later reads the origins off the filled value. */
export class AddedDefaults {
  readonly #additions = new WeakMap<Dict, Map<string, Addition>>();
  /** The latest result of `originOf` for each list or dict, which many others may share. */
  readonly #known = new WeakMap<object, { written: Origin; filled: Origin }>();

  constructor(private readonly meter: Meter, private readonly secrets: TypeSecrets) {}

  note(dict: Dict, key: string, addition: Addition): void {
    this.meter.allocate(BYTES.originLink + BYTES.key);
    if (!this.#additions.has(dict)) this.#additions.set(dict, new Map());
    this.#additions.get(dict)!.set(key, addition);
  }

  readonly listener: DefaultListener = (dict, key, place) => this.note(dict, key, place);

  /**
   * The origin of `filled`, which is the value of `written` with defaults added. A list or a dict
   * that has got any stays where it was written. `fallback` is the place of a default that went
   * unrecorded, as one does that an imported type adds for a constraint.
   */
  originOf(filled: Value, written: Origin, fallback: Place, depth: number = 1): Origin {
    const { meter } = this;
    if (filled === written.value || typeof filled !== "object" || filled === null) return written;
    const known = this.#known.get(filled);
    if (known?.written === written) return known.filled;
    meter.checkStack(depth);
    const keys: Origin[] | undefined = filled instanceof Dict ? [] : undefined;
    const parts = valuesIn(filled).map((part, at) => {
      if (!keys) return this.originOf(part, partOriginAt(written, at, meter), fallback, depth + 1);
      const key = (filled as Dict).keys[at];
      const position = (written.value as Dict).layout.find(key, meter);
      const addition = position >= 0
        ? {
          key: keyOriginAt(written, position, meter),
          value: partOriginAt(written, position, meter),
        }
        : this.#additions.get(filled as Dict)?.get(key);
      if (addition && "key" in addition) {
        keys.push(addition.key);
        return this.originOf(part, addition.value, fallback, depth + 1);
      }
      keys.push(this.#imported(key, addition, fallback));
      return this.#imported(part, addition, fallback);
    });
    const origin = assembled(filled, written.site, parts, keys, meter);
    origin.variable = written.variable ?? origin.variable;
    origin.overrides = written.overrides;
    origin.layers = written.layers;
    origin.comment = written.comment;
    origin.calls = written.calls;
    this.#known.set(filled, { written, filled: origin });
    return origin;
  }

  /** For a key or a value from an imported schema. An unknown schema may be a variable's. */
  #imported(value: Value, place: Place | undefined, fallback: Place): Origin {
    const origin = new Origin(value, place ?? fallback, this.meter);
    if (!place) origin.variable ??= this.secrets.anyVariable;
    return origin;
  }
}

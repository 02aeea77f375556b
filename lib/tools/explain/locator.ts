import type { Place } from "../../diagnostics/fault.ts";
import type { Source } from "../../diagnostics/source.ts";
import type { Meter } from "../../values/meter.ts";
import { BYTES, STEPS } from "../../values/prices.ts";

/** A place as an explanation names it. A variable has no line or column. */
export interface Location {
  file: string;
  line: number | undefined;
  column: number | undefined;
}

const NO_POSITION = { line: undefined, column: undefined };

/** Turns places into locations. Each is worked out once, so equal locations are the same object. */
export class Locator {
  readonly #known = new Map<Source, { file: string; byOffset: Map<number, Location> }>();

  /** `nameOf` gives the name to show for a module. */
  constructor(private readonly nameOf: (module: string) => string, private readonly meter: Meter) {}

  locate({ source, start }: Place): Location {
    if (!this.#known.has(source)) {
      this.#known.set(source, {
        file: source.secret ? source.name : this.nameOf(source.name),
        byOffset: new Map(),
      });
    }
    const { file, byOffset } = this.#known.get(source)!;
    if (source.secret) start = 0;
    if (!byOffset.has(start)) {
      this.meter.spend(STEPS.position);
      this.meter.allocate(BYTES.key);
      const position = source.secret ? NO_POSITION : source.position(start);
      byOffset.set(start, { file, ...position });
    }
    return byOffset.get(start)!;
  }
}

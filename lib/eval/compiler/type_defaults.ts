// Evaluates the defaults of a record type, and tests them against the types of their keys.
import { typeQuote } from "../../diagnostics/quotes.ts";
import { quoted } from "../../diagnostics/wording.ts";
import type { TypeField } from "../../syntax/ast.ts";
import { DefaultFiller } from "../../types/defaults.ts";
import { typeFault } from "../../types/faults.ts";
import type { Default, DefaultListener, Type } from "../../types/type.ts";
import { BYTES } from "../../values/prices.ts";
import type { DefaultTrace, Frame, Unit } from "./unit.ts";

/** A default that has not been tested yet, because its type may not be complete. */
export interface WrittenDefault {
  key: string;
  type: Type;
  fallback: Default;
  trace: DefaultTrace | undefined;
}

/** Compiles the default of a field that has one. */
export function compileTypeDefault(
  { key, fallback: expression }: TypeField,
  unit: Unit,
): (frame: Frame, type: Type, written: WrittenDefault[]) => Default {
  const compute = unit.compile(expression!);
  const place = unit.placeOf(expression!);
  return (frame, type, written) => {
    const value = compute(frame);
    unit.meter.allocate(BYTES.typeDefault);
    const trace = unit.tracer?.typeDefault(key.name, unit.placeOf(key));
    const fallback: Default = { value, place, onAdded: trace?.onAdded };
    written.push({ key: key.name, type, fallback, trace });
    return fallback;
  };
}

/**
 * Throws a fault unless a default is of its key's type. Outside a type that contains itself, the
 * filled value is the same wherever it is added, and so it is kept.
 */
export function testDefault(
  { key, type, fallback, trace }: WrittenDefault,
  isInRecursiveType: boolean,
  { meter, source }: Unit,
): void {
  function test(listener?: DefaultListener): void {
    const filled = new DefaultFiller(meter, listener).fillDefault(fallback, type);
    if (filled === undefined) {
      const lead = `the default for ${typeQuote(quoted(key))} does not fit: `;
      throw typeFault(fallback.value, type, meter, lead).at(source, fallback.place);
    }
    if (!isInRecursiveType) fallback.filled = filled;
  }
  if (trace) trace.test(test);
  else test();
}

import { Fault, type Path } from "../../diagnostics/fault.ts";
import { pathText } from "../../diagnostics/wording.ts";
import { fitInt } from "../../syntax/literals.ts";
import { newFloat } from "../../values/arithmetic.ts";
import { DictBuilder } from "../../values/dict.ts";
import { discardIfPromise, isPlainObject } from "../../values/host_values.ts";
import type { Meter } from "../../values/meter.ts";
import type { Callable, Value } from "../../values/value.ts";

function describeForeign(data: unknown): string {
  if (data === undefined) return "undefined";
  if (typeof data === "function") return "a JavaScript function (wrap it with `native`)";
  if (typeof data !== "object") return `a ${typeof data}`;
  if (discardIfPromise(data)) return "a promise (evaluation is synchronous)";
  return `an instance of ${data?.constructor?.name || "a class"}`;
}

/**
 * Copies the host's data into a value. `origin` names the data in errors; `asFunction` recognises
 * the objects that stand for functions.
 */
export function fromData(
  whole: unknown,
  meter: Meter,
  origin: string,
  asFunction: (data: object) => Callable | undefined,
): Value {
  const path: Path = [];
  const ancestors = new Set<object>();

  function refuse(found: string): never {
    const where = path.length === 0 ? "" : ` at ${pathText(path)}`;
    throw new Fault("eval", `${origin} is not data: found ${found}${where}`);
  }

  function text(data: string): string {
    meter.chargeText(data.length);
    return data.isWellFormed() ? data : refuse("a string with half of a surrogate pair");
  }

  function convert(data: unknown): Value {
    if (data === null || typeof data === "boolean") return data;
    if (typeof data === "string") return text(data);
    if (typeof data === "number") {
      return Number.isSafeInteger(data) ? data + 0 : newFloat(data, meter);
    }
    if (typeof data === "bigint") return fitInt(data) ?? refuse("a bigint beyond 64 bits");
    if (typeof data !== "object") refuse(describeForeign(data));
    const callable = asFunction(data);
    if (callable) return callable;
    if (!Array.isArray(data) && !isPlainObject(data)) refuse(describeForeign(data));
    if (ancestors.has(data)) refuse("a cycle");
    ancestors.add(data);
    meter.checkDepth(ancestors.size);
    const value = Array.isArray(data) ? list(data) : dict(data);
    ancestors.delete(data);
    return value;
  }

  function convertAt(data: unknown, step: string | number): Value {
    path.push(step);
    const value = convert(data);
    path.pop();
    return value;
  }

  function list(items: unknown[]): Value {
    meter.chargeList(items.length);
    return Array.from({ length: items.length }, (_, at) => convertAt(items[at], at));
  }

  function dict(object: object): Value {
    const entries = new DictBuilder(meter);
    for (const [key, data] of Object.entries(object)) entries.set(text(key), convertAt(data, key));
    return entries.finish();
  }

  return convert(whole);
}

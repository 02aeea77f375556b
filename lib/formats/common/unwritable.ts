import { Fault, type Path } from "../../diagnostics/fault.ts";
import { pathText } from "../../diagnostics/wording.ts";
import { describe } from "../../values/preview.ts";
import { Callable, Float, type Value } from "../../values/value.ts";

/** The fault for a part of a value that `target` has no way to hold. */
export function unwritable(value: Value, path: Path, target: string, help?: string): Fault {
  if (value instanceof Callable) help ??= "call it, or leave it out";
  if (value instanceof Float) help ??= "a division by zero or an overflow is the usual cause";
  const where = path.length === 0 ? "" : ` at ${pathText(path)}`;
  return new Fault(
    "output",
    `${target} cannot hold ${value === null ? "" : "the "}${describe(value)}${where}`,
    { path, help },
  );
}

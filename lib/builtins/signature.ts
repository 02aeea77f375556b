// Writes the signature of a built-in, such as `(slice [start: ?int, end: ?int]) x: text -> text`.
import { PRIMITIVE_TYPES, type ShapeOf, type Type } from "../types/type.ts";
import type { Builtin } from "./declare.ts";

/** A type as a program would write it. */
function spell({ shape }: Type): string {
  switch (shape.kind) {
    case "list":
      return `[${spell(shape.item)}]`;
    case "dict":
      return `{${spell(shape.item)}}`;
    case "tuple":
      return `(${shape.items.map(spell).join(", ")})`;
    case "union": {
      if (shape === PRIMITIVE_TYPES.number.shape) return "number";
      const options = shape.items.map(spell);
      return options[1] === "null" ? `?${options[0]}` : options.join(" | ") || "never";
    }
    default:
      return (shape as ShapeOf<"primitive">).name;
  }
}

/** For each argument, `name: type`. An argument that is a list of named items has one for each. */
export function parametersOf({ parameters, takes }: Builtin): (string | string[])[] {
  return parameters.map((names, at) => {
    if (typeof names === "string") return `${names}: ${spell(takes[at])}`;
    const { items } = takes[at].shape as ShapeOf<"tuple">;
    return names.map((name, at) => `${name}: ${spell(items[at])}`);
  });
}

export function signatureOf(name: string, builtin: Builtin): string {
  const [first, second] = parametersOf(builtin)
    .map((parameter) => typeof parameter === "string" ? parameter : `[${parameter.join(", ")}]`);
  const call = second ? `(${name} ${first}) ${second}` : `${name} ${first}`;
  return `${call} -> ${spell(builtin.gives)}`;
}

/** The help for a wrong argument. */
export function signatureHelpOf(name: string, builtin: Builtin): string {
  return `its signature is \`${signatureOf(name, builtin)}\``;
}

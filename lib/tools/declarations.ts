import type { Source } from "../diagnostics/source.ts";
import { isWord } from "../diagnostics/wording.ts";
import { resolveNames } from "../eval/scopes.ts";
import type { Runtime } from "../eval/unit.ts";
import type { Binding, Block } from "../syntax/ast.ts";
import { parseProgram } from "../syntax/parse.ts";
import { nodesIn } from "../syntax/walk.ts";
import type { Meter } from "../values/meter.ts";
import { CHARACTERS } from "../values/prices.ts";
import { type PrimitiveName, type Shape, type ShapeOf, Type } from "../values/type.ts";
import { Float, type Value } from "../values/value.ts";
import { runWithin } from "./environment.ts";

/** The names that Ryan allows for a type, and TypeScript does not. */
const RESERVED_IN_TYPESCRIPT = new Set(
  `await bigint boolean break case catch class const continue debugger default delete do enum export
  extends finally function implements infer instanceof interface intrinsic keyof never new object
  package private protected public readonly return static string super switch symbol this throw try
  typeof undefined unique unknown var void while with yield`.split(/\s+/),
);

const PRIMITIVES_IN_TYPESCRIPT: Record<PrimitiveName, string> = {
  any: "unknown",
  null: "null",
  bool: "boolean",
  int: "number",
  float: "number",
  text: "string",
  function: "never",
};

/** The aliases, and the bindings that they depend on. The rest may need files or variables. */
function neededBindings(program: Block): Binding[] {
  const { references, clauses } = resolveNames(program, () => true);
  const needed = new Set<unknown>(program.bindings.filter(({ kind }) => kind === "alias"));
  for (const binding of program.bindings.toReversed()) {
    if (!needed.has(binding)) continue;
    for (const node of nodesIn(binding)) {
      if (node.kind === "name") needed.add(references.get(node)?.variable.owner);
      if (node.kind === "clause") needed.add(clauses.get(node)!.previous?.variable.owner);
    }
  }
  return program.bindings.filter((binding) => needed.has(binding));
}

/** The last definition of each top-level alias. Each is its own object, so its uses can be told. */
function evaluateAliases(source: Source, runtime: Runtime): Map<string, Type> {
  const program = parseProgram(source, runtime.meter);
  const variables = new Map<string, Value>();
  const aliases = new Map<string, Type>();
  for (const binding of neededBindings(program)) {
    runtime.meter.spend(variables.size);
    runWithin(variables, { ...program, bindings: [binding], result: null }, source, runtime);
    if (binding.kind !== "alias") continue;
    const { name } = binding.name;
    aliases.set(name, new Type((variables.get(name) as Type).shape));
    variables.set(name, aliases.get(name)!);
  }
  return aliases;
}

class TypeScriptWriter {
  constructor(readonly names: Map<Type, string>, readonly bigint: boolean, readonly meter: Meter) {}

  /** The members of a union, without repeats; any other type is the one member. */
  members(shape: Shape, indent: string, depth: number): string[] {
    this.meter.checkDepth(depth);
    const membersOf = (type: Type, inner: string = indent): string[] => {
      const name = this.names.get(type);
      const members = name ? [name] : this.members(type.shape, inner, depth + 1);
      for (const member of members) this.meter.chargeText(member.length + CHARACTERS.declaration);
      return members;
    };
    const text = (type: Type, inner?: string): string => membersOf(type, inner).join(" | ");
    switch (shape.kind) {
      case "primitive":
        return shape.name === "int" && this.bigint
          ? ["number", "bigint"]
          : [PRIMITIVES_IN_TYPESCRIPT[shape.name]];
      case "limited":
        return membersOf(shape.base);
      case "literal":
        return [literalOf(shape.value)];
      case "union":
        return [...new Set(shape.items.flatMap((item) => membersOf(item)))];
      case "list": {
        const members = membersOf(shape.item);
        return [members.length > 1 ? `(${members.join(" | ")})[]` : `${members[0]}[]`];
      }
      case "dict":
        return [`{ [key: string]: ${text(shape.item)} }`];
      case "tuple":
        return [`[${shape.items.map((item) => text(item)).join(", ")}]`];
      case "record": {
        const others = `[key: string]: ${shape.open ? "unknown" : "never"}`;
        if (shape.fields.length === 0) return [`{ ${others} }`];
        const fields = shape.fields.map(({ type, isOptional }, at) => {
          const key = shape.layout.keys[at];
          const name = (isWord(key) ? key : stringLiteral(key)) + (isOptional ? "?" : "");
          return `${name}: ${text(type, `${indent}  `)}`;
        });
        if (shape.open) fields.push(others);
        return [`{\n${fields.map((field) => `${indent}  ${field};\n`).join("")}${indent}}`];
      }
    }
  }
}

function literalOf(value: ShapeOf<"literal">["value"]): string {
  if (typeof value === "string") return stringLiteral(value);
  if (value instanceof Float) return Number.isFinite(value.value) ? `${value.value}` : "number";
  return typeof value === "bigint" ? `${value}n` : `${value}`;
}

function stringLiteral(text: string): string {
  return JSON.stringify(text).replace(
    /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** TypeScript for a module's top-level aliases. With `bigint`, an int is `number | bigint`. */
export function declarationsOf(source: Source, runtime: Runtime, bigint: boolean): string {
  const aliases = evaluateAliases(source, runtime);
  const names = new Map<Type, string>();
  for (const [name, type] of aliases) {
    let free = name;
    while (RESERVED_IN_TYPESCRIPT.has(free) || (free !== name && aliases.has(free))) free += "_";
    names.set(type, free);
  }
  const writer = new TypeScriptWriter(names, bigint, runtime.meter);
  const declarations = [...names].map(([{ shape }, name]) =>
    `export type ${name} = ${writer.members(shape, "", 1).join(" | ")};\n`
  );
  const body = declarations.join("\n") || "export {};\n";
  runtime.meter.chargeOutput(body.length);
  return `// Generated by \`ryan types\`. Do not edit.\n\n${body}`;
}

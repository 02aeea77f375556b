import { escapeControls, isWord } from "../diagnostics/wording.ts";
import type { Meter } from "../values/meter.ts";
import { CHARACTERS } from "../values/prices.ts";
import type { PrimitiveName, Shape, ShapeOf, Type } from "../values/type.ts";
import { Float } from "../values/value.ts";
import { descriptionOf } from "./aliases.ts";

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
        const fields = shape.fields.map(({ type, isOptional, place }, at) => {
          const key = shape.layout.keys[at];
          const name = (isWord(key) ? key : stringLiteral(key)) + (isOptional ? "?" : "");
          return `${docComment(descriptionOf(place, this.meter), `${indent}  `)}${name}: ${
            text(type, `${indent}  `)
          }`;
        });
        if (shape.open) fields.push(others);
        return [`{\n${fields.map((field) => `${indent}  ${field};\n`).join("")}${indent}}`];
      }
    }
  }
}

/** Ends ready for the line that it describes. Nothing in it can close it, or act as a tag. */
function docComment(description: string | undefined, indent: string): string {
  if (description === undefined) return "";
  const lines = description.split("\n")
    .map((line) =>
      escapeControls(line.replaceAll("\t", " ")).replaceAll("*/", "*\\/").replace(
        /(?<!\w)@/g,
        "\\@",
      )
    );
  if (lines.length === 1) return `/** ${lines[0]} */\n${indent}`;
  return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */", ""].join(`\n${indent}`);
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
export function declarationsOf(aliases: Map<string, Type>, bigint: boolean, meter: Meter): string {
  const names = new Map<Type, string>();
  for (const [name, type] of aliases) {
    let free = name;
    while (RESERVED_IN_TYPESCRIPT.has(free) || (free !== name && aliases.has(free))) free += "_";
    names.set(type, free);
  }
  const writer = new TypeScriptWriter(names, bigint, meter);
  const declarations = [...names].map(([{ shape, alias }, name]) =>
    docComment(alias && descriptionOf(alias.place, meter), "") +
    `export type ${name} = ${writer.members(shape, "", 1).join(" | ")};\n`
  );
  const body = declarations.join("\n") || "export {};\n";
  meter.chargeOutput(body.length);
  return `// Generated by \`ryan types\`. Do not edit.\n\n${body}`;
}

import { type Fix, rewrite } from "../diagnostics/fault.ts";
import type { Span } from "../diagnostics/source.ts";
import { closest } from "../diagnostics/suggest.ts";
import { code, oneOf } from "../diagnostics/wording.ts";
import type { Expression, NodeOf } from "./ast.ts";

/** What the dict after `as yaml` may say. */
export interface YamlOptions {
  version?: "1.1" | "1.2";
  stream?: boolean;
  tags?: boolean;
}

const CHOICES: ReadonlyMap<string, readonly unknown[]> = new Map<string, unknown[]>([
  ["version", ["1.1", "1.2"]],
  ["stream", [true, false]],
  ["tags", [true, false]],
]);

function literalOf(node: Expression): unknown {
  return node.kind === "text" || node.kind === "constant" ? node.value : undefined;
}

/** Calls `refuse` unless the dict after `as yaml` has only known options, as literals. */
export function checkYamlOptions(
  options: Expression,
  refuse: (span: Span, message: string, help: string, fixes?: Fix[]) => never,
): void {
  const names = `the options are ${oneOf([...CHOICES.keys()].map(code)).replace(" or ", " and ")}`;
  const refuseForm = (span: Span): never =>
    refuse(span, "the options of `as yaml` are written out, as `name: literal`", names);
  if (options.kind !== "dict") return refuseForm(options);
  for (const entry of options.entries) {
    if (entry.kind !== "entry" || entry.guard) return refuseForm(entry);
    const { key, value } = entry;
    const choices = CHOICES.get(key.name);
    if (!choices) {
      const lookalike = closest(key.name, CHOICES.keys());
      const help = lookalike ? `did you mean ${code(lookalike)}?` : names;
      const fixes = lookalike ? rewrite(key, lookalike) : undefined;
      return refuse(key, `\`as yaml\` has no option ${code(key.name)}`, help, fixes);
    }
    if (choices.includes(literalOf(value))) continue;
    const spellings = oneOf(choices.map((choice) => code(JSON.stringify(choice))));
    refuse(value, `wrong value for the option ${code(key.name)}`, `write ${spellings}`);
  }
}

export function yamlOptionsOf({ options }: NodeOf<"import">): YamlOptions {
  const entries = options?.entries ?? [];
  const { version, stream = false, tags = false }: YamlOptions = Object.fromEntries(
    entries.map(({ key, value }) => [key.name, literalOf(value)]),
  );
  return { version, stream, tags };
}

// What follows an import's path: its format, and the options of that format.
import { type Fix, rewrite } from "../diagnostics/fault.ts";
import type { Span } from "../diagnostics/source.ts";
import { closest } from "../diagnostics/suggest.ts";
import { allOf, code, oneOf } from "../diagnostics/wording.ts";
import type { Entry, Expression, NodeOf } from "./ast.ts";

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

type Refuse = (span: Span, message: string, help: string, fixes?: Fix[]) => never;

function literalOf(node: Expression): unknown {
  return node.kind === "text" || node.kind === "constant" ? node.value : undefined;
}

/** Calls `refuse` unless the dict after `as yaml` has only known options, as literals. */
export function checkYamlOptions(options: Expression, refuse: Refuse): void {
  const names = `the options are ${allOf([...CHOICES.keys()].map(code))}`;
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

export function yamlOptionsOf({ options, types }: NodeOf<"import">): YamlOptions {
  if (types) return { version: undefined, stream: types === "kubernetes", tags: false };
  const entries = options?.entries ?? [];
  const { version, stream = false, tags = false }: YamlOptions = Object.fromEntries(
    entries.map(({ key, value }) => [key.name, literalOf(value)]),
  );
  return { version, stream, tags };
}

const REFS_FORM = 'write `{refs: {"https://example.com/schemas/": "schemas/"}}`';

/** Calls `refuse` unless the dict after `as schema` has only `refs`, as a dict of literals. */
export function checkSchemaOptions(options: Expression, refuse: Refuse): void {
  const refuseForm = (span: Span): never =>
    refuse(span, "the options of `as schema` are written out, as literals", REFS_FORM);
  const entriesOf = (dict: Expression): Entry[] =>
    dict.kind !== "dict"
      ? refuseForm(dict)
      : dict.entries.map((entry) =>
        entry.kind !== "entry" || entry.guard ? refuseForm(entry) : entry
      );
  for (const { key, value } of entriesOf(options)) {
    if (key.name !== "refs") {
      const fixes = closest(key.name, ["refs"]) ? rewrite(key, "refs") : undefined;
      refuse(key, `\`as schema\` has no option ${code(key.name)}`, REFS_FORM, fixes);
    }
    for (const { value: folder } of entriesOf(value)) {
      if (folder.kind !== "text") refuseForm(folder);
    }
  }
}

/** The `refs` of `as schema`: the folder that stands for each prefix of a URL. */
export function refsOf({ options }: NodeOf<"import">): [prefix: string, folder: string][] {
  const refs = options?.entries.at(-1)?.value;
  const entries = refs?.kind === "dict" ? refs.entries as Entry[] : [];
  return entries.map(({ key, value }) => [key.name, literalOf(value) as string]);
}

/** Splits the path of a schema at its last `#`. */
export function splitPointer(path: string): [file: string, pointer: string] {
  const at = path.lastIndexOf("#");
  return at < 0 ? [path, ""] : [path.slice(0, at), path.slice(at + 1)];
}

/** The path of the module that an import reads, which is without any `#POINTER`. */
export function modulePathOf({ path, types }: Pick<NodeOf<"import">, "path" | "types">): string {
  return types === "schema" ? splitPointer(path.value)[0] : path.value;
}

/** The format in which a schema or a Kubernetes document is read. */
export function schemaFormatOf(path: string): "yaml" | "jsonc" {
  return /\.ya?ml$/i.test(path) ? "yaml" : "jsonc";
}

/** An import as the grammar reads it, with the word after `as` for its format. */
export type WrittenImport = Omit<NodeOf<"import">, "format"> & {
  format: NodeOf<"import">["format"] | "schema" | "kubernetes";
};

export function importOf(written: WrittenImport): NodeOf<"import"> {
  const { format: types, path } = written;
  if (types !== "schema" && types !== "kubernetes") return written as NodeOf<"import">;
  return { ...written, format: schemaFormatOf(modulePathOf({ path, types })), types };
}

/** The import of one file, at `path`, that the glob of an `import all` has matched. */
export function importOfMatch(node: NodeOf<"import">, path: string): NodeOf<"import"> {
  const { types } = node;
  const value = types === "schema" ? `${path}#${splitPointer(node.path.value)[1]}` : path;
  const format = types ? schemaFormatOf(path) : node.format;
  return { ...node, all: undefined, path: { ...node.path, value }, format, fallback: null };
}

import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Data } from "../formats/javascript/to_data.ts";
import type { Loader } from "../loaders/loader.ts";
import { DEFAULT_LIMITS, type Limits } from "../values/meter.ts";
import type { NativeFunction } from "./native.ts";

/**
 * What a program may reach and use, and what becomes of its result.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert";
 * import { fromStr, memoryLoader, type Options } from "@ryan-lang/ryan";
 *
 * const options: Options = {
 *   filename: "app/main.ryan",
 *   loader: memoryLoader({ "app/base.ryan": "8000" }),
 *   builtins: { offset: 80 },
 *   limits: { steps: 10_000 },
 * };
 * strictEqual(fromStr('import "base.ryan" + offset', options), 8080);
 * ```
 */
export interface Options<T = Data> {
  /** The module's name, for errors and for relative imports. `fromPath` uses its path instead. */
  filename?: string;
  /** Serves imports. The default is `systemLoader()` for `fromPath`, and otherwise `noImports`. */
  loader?: Loader;
  /** Names that every module sees: added, replaced or, with `undefined`, removed. */
  builtins?: Record<string, Data | NativeFunction | undefined>;
  /** The budget. What is left out keeps its default. */
  limits?: Limits;
  /** A Standard Schema validator, such as zod's. Its output is the result, and gives it its type. */
  schema?: {
    readonly "~standard": {
      readonly version: 1;
      readonly vendor: string;
      readonly validate: (value: unknown) => unknown;
      readonly types?: { readonly input: unknown; readonly output: T } | undefined;
    };
  };
  /** Called for each failure that `import … or` hides, unless the module is simply not there. */
  onWarning?(warning: Diagnostic): void;
  /** Makes an error of what `onWarning` would be told, as `--strict` does. */
  strict?: boolean;
  /** Called once with the name of each module or folder that is asked for, found or not. */
  onImport?(name: string): void;
  /**
   * Called with each notice about code that works but is probably not meant: at most once for a
   * place, and five times for a file.
   */
  onNotice?(notice: Diagnostic): void;
  /** Called for each call of `trace`, with the value as `fmt` writes it. */
  onTrace?(label: string, value: string): void;
}

/**
 * The options of {@linkcode render}.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert";
 * import { render, type RenderOptions } from "@ryan-lang/ryan";
 *
 * const options: RenderOptions = { compact: true, sortKeys: true };
 * strictEqual(render("{b: 1, a: 2}", options), '{"a":2,"b":1}\n');
 * ```
 */
export interface RenderOptions extends Omit<Options, "schema"> {
  /** `yaml-stream` writes a list as documents, and `text` a text verbatim. The default is `json`. */
  format?: "json" | "yaml" | "yaml-stream" | "toml" | "text";
  /** Writes JSON with no white space. */
  compact?: boolean;
  /** Writes keys in code point order, not as they were written. */
  sortKeys?: boolean;
  /** Writes a dict whose only key is a tag, such as `{"!Ref": "Name"}`, as `!Ref Name`. */
  yamlTags?: boolean;
  /** A comment for the top of YAML or TOML. It stays a comment whatever it holds. */
  header?: string;
  /** Writes the `///` comments of keys and items into YAML or TOML. It evaluates a second time. */
  comments?: boolean;
}

const SHARED_OPTIONS = [
  "filename",
  "loader",
  "builtins",
  "limits",
  "onWarning",
  "onNotice",
  "onTrace",
  "onImport",
  "strict",
] as const;

export const OPTION_NAMES: readonly (keyof Options)[] = [...SHARED_OPTIONS, "schema"];

export const RENDER_OPTION_NAMES: readonly (keyof RenderOptions)[] = [
  ...SHARED_OPTIONS,
  "format",
  "compact",
  "sortKeys",
  "yamlTags",
  "header",
  "comments",
];

/**
 * Fills in the default limits. An unknown or invalid one is a `TypeError`, so that a typo cannot
 * leave a program unlimited.
 */
export function withDefaults(limits?: Limits): Readonly<Required<Limits>> {
  if (limits === undefined) return DEFAULT_LIMITS;
  const all = { ...DEFAULT_LIMITS };
  for (const [name, amount] of Object.entries(limits)) {
    if (!Object.hasOwn(all, name)) throw new TypeError(`there is no limit named "${name}"`);
    if (amount === undefined) continue;
    if (typeof amount !== "number" || !(amount >= 0)) {
      throw new TypeError(`limits.${name} must be a number, 0 or more`);
    }
    all[name as keyof Limits] = amount;
  }
  return all;
}

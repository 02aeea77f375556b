// Reads and parses the files that the analysis imports, and keeps them while they do not change. It
// never reads a variable.
import { BUILTINS } from "../builtins/catalog.ts";
import { toFault, unlessFault } from "../diagnostics/fault.ts";
import type { Source } from "../diagnostics/source.ts";
import { faultOfLoader, loadSource, resolveName } from "../eval/modules/loading.ts";
import { type DataModule, SchemaImports } from "../eval/modules/schema_imports.ts";
import { withStandardModules } from "../eval/modules/standard_modules.ts";
import type { Libraries } from "../eval/runtime/libraries.ts";
import { RegexCache } from "../eval/runtime/regex_cache.ts";
import { resolveNames } from "../eval/scopes/scopes.ts";
import { FORMATS, type InputFormat } from "../formats/table.ts";
import { asLiteralPath, type BoundedLoader, isVariable } from "../loaders/loader.ts";
import type { Regex } from "../regex/regex.ts";
import type { NodeOf } from "../syntax/ast.ts";
import type { YamlOptions } from "../syntax/import_options.ts";
import { parseProgram } from "../syntax/parse.ts";
import { DEFAULT_LIMITS, type Limits, Meter } from "../values/meter.ts";
import { ANALYSIS } from "../values/prices.ts";
import type { Value } from "../values/value.ts";
import type { ParsedModule } from "./facts.ts";

function areEqual(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

export class Files {
  readonly loader: BoundedLoader | undefined;
  /** Pays for the analysis itself. Each schema holds on to it, and so it lasts as long as they do. */
  readonly meter: Meter;
  /** Pays for reading and parsing. */
  readonly reading: Meter;
  /** Until the next `refresh`, an import of this module's file gives this module. */
  substitute: ParsedModule | undefined;
  /** The source of each name that has been asked for since the last `refresh`. */
  #current = new Map<string, Source | undefined>();
  #earlier = new Map<string, Source | undefined>();
  #keptLength = 0;
  /** The bytes of each source that has been read more than once. */
  readonly #bytes = new WeakMap<Source, Uint8Array>();
  /** What has been made of each source, by the format that it was read in. */
  readonly #parsed = new WeakMap<Source, Map<string, unknown>>();
  #globals: Set<string> | undefined;
  #regexes: RegexCache;
  #schemas: SchemaImports | undefined;
  /** The files that `#schemas` has read, and whether those have been compared since a `refresh`. */
  readonly #schemaFiles = new Map<string, Source | undefined>();
  #areSchemasCurrent = false;

  /**
   * `custom` is the host's `builtins` option, of which only the names matter. `allowance` is the most
   * steps that one analysis may get for the size of its files.
   */
  constructor(
    loader: BoundedLoader | undefined,
    readonly libraries: Libraries,
    private readonly custom: Record<string, unknown> = {},
    limits: Limits = {},
    readonly allowance: number = ANALYSIS.shareOfLimit * (limits.steps ?? DEFAULT_LIMITS.steps),
  ) {
    this.loader = loader && withStandardModules(loader, libraries);
    this.reading = new Meter({ ...DEFAULT_LIMITS, ...limits });
    this.meter = new Meter(this.reading.limits);
    this.#regexes = new RegexCache(libraries, this.meter, false);
  }

  /** To be called when files may have changed. Each is read again, but parsed only if it differs. */
  refresh(): void {
    for (const [name, source] of this.#current) this.#earlier.set(name, source);
    this.#current = new Map();
    this.substitute = undefined;
    this.#areSchemasCurrent = false;
    this.#regexes = new RegexCache(this.libraries, this.meter, false);
    if (this.#keptLength <= 2 * this.reading.limits.input) return;
    [this.#earlier, this.#keptLength, this.#schemas] = [new Map(), 0, undefined];
  }

  /** Whether a global is one of Ryan's built-ins, and not a value from the host. */
  isBuiltin(name: string): boolean {
    return BUILTINS.has(name) && !Object.hasOwn(this.custom, name);
  }

  /** The names that every module can use. */
  get globals(): ReadonlySet<string> {
    const { custom } = this;
    return this.#globals ??= new Set([
      ...[...BUILTINS.keys()].filter((name) => this.isBuiltin(name)),
      ...Object.keys(custom).filter((name) => custom[name] !== undefined),
    ]);
  }

  /** It throws a fault if the source does not parse. */
  parse(source: Source, meter: Meter = this.reading): ParsedModule {
    const program = parseProgram(source, meter);
    return { source, program, scopes: resolveNames(program, (name) => this.globals.has(name)) };
  }

  regex(pattern: string): Regex {
    return this.#regexes.get(pattern);
  }

  /** The name of the file that a path means in a module. */
  nameOf(path: string, from: Source): string | undefined {
    const { loader } = this;
    if (!loader || isVariable(path)) return undefined;
    const name = unlessFault(() => resolveName(path, from, "", loader));
    return name === undefined || isVariable(name) ? undefined : name;
  }

  /** Comparing the bytes of a large file with those of `earlier` is much quicker than decoding them. */
  #load(name: string, earlier: Source | undefined): Source | undefined {
    const { loader, reading } = this;
    let content: ReturnType<BoundedLoader["load"]>;
    try {
      content = loader!.load(name, reading.inputLeft);
    } catch (error) {
      throw faultOfLoader(error, "");
    }
    const [bytes, known] = [
      content instanceof Uint8Array && content,
      earlier && this.#bytes.get(earlier),
    ];
    if (bytes && known && areEqual(bytes, known)) return earlier;
    const source = loadSource(name, "", { ...loader!, load: () => content }, reading);
    if (bytes && earlier) this.#bytes.set(earlier.text === source.text ? earlier : source, bytes);
    return source;
  }

  /** It gives `undefined` for a file that is not there, or may not be read. */
  sourceOf(name: string): Source | undefined {
    if (name === this.substitute?.source.name) return this.substitute.source;
    if (this.#current.has(name)) return this.#current.get(name);
    const earlier = this.#earlier.get(name);
    const loaded = unlessFault(() => this.#load(name, earlier));
    const source = earlier?.text === loaded?.text ? earlier : loaded;
    if (source !== earlier) this.#keptLength += source?.text.length ?? 0;
    this.#current.set(name, source);
    return source;
  }

  #cached<T>(source: Source, format: string, parse: () => T): T | undefined {
    const parsed = this.#parsed.get(source) ?? new Map<string, unknown>();
    if (!parsed.has(format)) {
      try {
        parsed.set(format, parse());
      } catch (error) {
        // A limit says nothing of the file: a later analysis may have the budget for it.
        if (toFault(error).kind !== "limit") parsed.set(format, undefined);
      }
      this.#parsed.set(source, parsed);
    }
    return parsed.get(format) as T | undefined;
  }

  moduleOf(source: Source): ParsedModule | undefined {
    if (source === this.substitute?.source) return this.substitute;
    return this.#cached(source, "ryan", () => this.parse(source));
  }

  dataOf(source: Source, format: InputFormat, options: YamlOptions): Value | undefined {
    const reading = { ...options, meter: this.reading, codecs: this.libraries };
    const key = format + JSON.stringify(options);
    return this.#cached(source, key, () => FORMATS[format].read(source, reading));
  }

  #readReferenced(path: string, format: InputFormat, from: Source): DataModule | undefined {
    const name = this.nameOf(asLiteralPath(path), from);
    const source = name === undefined ? undefined : this.sourceOf(name);
    if (name !== undefined) this.#schemaFiles.set(name, source);
    const value = source && this.dataOf(source, format, { stream: false, tags: false });
    return value === undefined ? undefined : { source: source!, value };
  }

  /** The value of `as schema` or `as kubernetes`, whose file has been read as `module`. */
  typesIn(module: DataModule, node: NodeOf<"import">, from: Source): Value {
    const isStale = !this.#areSchemasCurrent &&
      [...this.#schemaFiles].some(([name, source]) => this.sourceOf(name) !== source);
    if (isStale || !this.#schemas) {
      this.#schemaFiles.clear();
      this.#schemas = new SchemaImports({
        meter: this.meter,
        libraries: this.libraries,
        regex: (pattern) => this.regex(pattern),
        read: (path, format, from) => this.#readReferenced(path, format, from),
      });
    }
    this.#areSchemasCurrent = true;
    this.#schemaFiles.set(module.source.name, module.source);
    return this.#schemas.valueOf(node, from, module);
  }
}

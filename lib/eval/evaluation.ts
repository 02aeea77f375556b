// Runs a program, and resolves, loads and caches what it imports.
import { describeFault } from "../diagnostics/diagnostic.ts";
import { Fault, hostFault, type Place, toFault, WHOLE_MODULE } from "../diagnostics/fault.ts";
import { Notices } from "../diagnostics/notices.ts";
import type { Source } from "../diagnostics/source.ts";
import { withoutOrigins } from "../diagnostics/without_origins.ts";
import { quoted } from "../diagnostics/wording.ts";
import { dataReaderOf, MIN_DATA_LENGTH } from "../formats/json/plain_data.ts";
import { valueIfJson } from "../formats/json/reader.ts";
import { dataFormatOf, FORMATS, type InputFormat } from "../formats/table.ts";
import { TomlDates } from "../formats/toml/dates.ts";
import { toSource } from "../loaders/decode.ts";
import { asFilePath, type BoundedLoader, isVariable, variableName } from "../loaders/loader.ts";
import { ImportsOff } from "../loaders/memory.ts";
import type { Regex } from "../regex/regex.ts";
import type { Block, NodeOf } from "../syntax/ast.ts";
import { COMPUTED_IMPORT_HELP } from "../syntax/hints.ts";
import { modulePathOf, type YamlOptions, yamlOptionsOf } from "../syntax/import_options.ts";
import { parseProgram } from "../syntax/parse.ts";
import { discardIfPromise, isBytes } from "../values/host_values.ts";
import type { Meter } from "../values/meter.ts";
import { STEPS } from "../values/prices.ts";
import type { Value } from "../values/value.ts";
import { runProgram } from "./compile.ts";
import type { Journal } from "./journal.ts";
import type { Libraries } from "./libraries.ts";
import { noticeForVariable } from "./likely_mistakes.ts";
import { type DataModule, SchemaImports } from "./schema_imports.ts";
import type { Globals, Runtime, TraceHooks } from "./unit.ts";

type Import = NodeOf<"import">;

/** A module that is asked for, by an import or by the `$ref` of a schema. */
interface Request {
  path: string;
  format: Import["format"];
  options: YamlOptions;
  /** Set if the path must not be taken for a variable. */
  isFile?: boolean;
}

/** What an evaluation needs from the program that embeds it. */
export interface Host {
  meter: Meter;
  globals: Globals;
  loader: BoundedLoader;
  libraries: Libraries;
  /** Receives a fault that an import's default has hidden. */
  warn(warning: Fault): void;
  notice(notice: Fault): void;
  journal: Journal;
  tracer?: TraceHooks;
}

/** The name of a program that has no file. */
export const NO_FILE = "<input>";

/** The name to give a loader as the importer. A program with no file has none. */
export function importerOf({ name }: Source): string | undefined {
  return name === NO_FILE ? undefined : name;
}

/** Longer than any system allows, yet short enough that resolving it is cheap. */
const MAX_PATH_LENGTH = 4096;

/**
 * The fault for a module that is not there, or for imports being off. A default hides it without a
 * warning, since that is what defaults are for.
 */
class ModuleNotFound extends Fault {}

type Outcome = DataModule | { fault: Fault; needsWarning: boolean };

/** Reads a module through a loader. The message of a failure starts with `subject`. */
export function loadSource(
  name: string,
  subject: string,
  loader: BoundedLoader,
  meter: Meter,
): Source {
  let content: unknown;
  try {
    content = loader.load(name, meter.inputLeft);
  } catch (error) {
    if (!(error instanceof ImportsOff)) throw hostFault("import", subject, error);
    const help = "run without --hermetic, or give the API a `loader`";
    throw new ModuleNotFound("import", `${subject}: imports are off`, { help });
  }
  if (typeof content === "string" || isBytes(content)) {
    return toSource(name, content, meter);
  }
  if (content !== undefined) {
    discardIfPromise(content);
    throw new Fault("import", `${subject}: the loader must return a string, bytes or undefined`);
  }
  if (isVariable(name)) {
    const help = `set it, or give a default: \`import "${name}" as text or "…"\``;
    throw new ModuleNotFound(
      "import",
      `${subject}: the variable ${variableName(name)} is not set`,
      {
        help,
      },
    );
  }
  throw new ModuleNotFound("import", `${subject}: there is no such file`, {
    notes: [`looked for ${name}`],
  });
}

/** Compiles each pattern once for an evaluation. */
function regexCompiler({ libraries, meter }: Host): (pattern: string) => Regex {
  const compiled = new Map<string, Regex>();
  return (pattern) => {
    meter.chargeSlowScan(pattern.length);
    if (!compiled.has(pattern)) compiled.set(pattern, new libraries.regex.Regex(pattern, meter));
    return compiled.get(pattern)!;
  };
}

/** One run of a program with all that it imports. Nothing in it outlives the run. */
export class Evaluation implements Runtime {
  readonly meter: Meter;
  readonly globals: Globals;
  readonly notices: Notices;
  readonly journal: Journal;
  readonly tracer: TraceHooks | undefined;
  readonly libraries: Libraries;
  readonly regex: Runtime["regex"];
  readonly dates: TomlDates = new TomlDates();
  /** The result expression of the module that was run last. */
  resultPlace: Place | undefined;
  /** The first import that has read YAML with `tags: true`. */
  importWithTags: Place | undefined;
  missedDefault: Runtime["missedDefault"];
  readonly #host: Host;
  /** The outcome of each import so far, by its format, options and resolved name. */
  readonly #outcomes = new Map<string, Outcome>();
  /** The programs being evaluated, outermost first. */
  readonly #chain: string[] = [];
  #schemas: SchemaImports | undefined;

  constructor(host: Host) {
    this.meter = host.meter;
    this.globals = host.globals;
    this.notices = new Notices(host.notice, host.journal.variables);
    this.journal = host.journal;
    this.tracer = host.tracer;
    this.libraries = host.libraries;
    this.regex = regexCompiler(host);
    this.#host = host;
  }

  /** The value of a Ryan program. */
  run(source: Source): Value {
    this.#chain.push(source.name);
    try {
      // A fast path for a module that is pure JSON, which the grammar reads many times slower.
      const json = /^\s*(\[|\{\s*")/.test(source.text)
        ? this.journal.answer(source, () => valueIfJson(source, this.meter))
        : undefined;
      const program = json ? undefined : this.#parse(source);
      const value = json ?? runProgram(program!, source, this);
      const { start, end } = program?.result ?? WHOLE_MODULE;
      this.resultPlace = { source, start, end };
      return value;
    } catch (error) {
      const fault = toFault(error).at(source, WHOLE_MODULE);
      this.#mentionMissedDefault(fault);
      if (fault.place!.source === source && fault.kind !== "limit") {
        fault.help = wrongFormatHelp(source, fault) ?? fault.help;
      }
      throw fault;
    } finally {
      this.#chain.pop();
    }
  }

  #parse(source: Source): Block {
    // A traced run needs a node for every value.
    if (source.text.length < MIN_DATA_LENGTH || this.tracer) {
      return parseProgram(source, this.meter);
    }
    return parseProgram(source, this.meter, (isPaid) => dataReaderOf(source, this.meter, isPaid));
  }

  #mentionMissedDefault(fault: Fault): void {
    if (!this.missedDefault || fault.kind !== "eval" || !/\bnull\b/.test(fault.message)) return;
    const { source, span, message, help } = this.missedDefault;
    const { line, column } = source.position(span.start);
    fault.notes = [...fault.notes, `at ${source.name}:${line}:${column}, ${message}`];
    fault.help = help;
    this.missedDefault = undefined;
  }

  import(node: Import, from: Source): Value | undefined {
    const request = { path: modulePathOf(node), format: node.format, options: yamlOptionsOf(node) };
    let outcome = this.#outcomeOf(request, from);
    if (node.types && "value" in outcome) outcome = this.#typesIn(outcome, node, from);
    if ("value" in outcome) {
      if (node.options && yamlOptionsOf(node).tags) {
        this.importWithTags ??= { source: from, start: node.start, end: node.options.end };
      }
      const notice = outcome.source.secret && node.format === "ryan" &&
        noticeForVariable(node, from, outcome.source.text);
      if (notice) this.notices.report(notice, { source: from, ...notice.span });
      this.tracer?.imported(node, outcome.source, outcome.value);
      return outcome.value;
    }
    const fault = outcome.fault.copy().through(
      `in the import of ${quoted(node.path.value)}`,
      from,
      node,
    );
    if (!node.fallback || fault.kind === "limit") {
      if (fault.kind === "import" && /^\s*\+/.test(from.text.slice(node.end, node.end + 20))) {
        if (!/\.\w+$/.test(node.path.value) && !isVariable(node.path.value)) {
          fault.help = COMPUTED_IMPORT_HELP;
        }
      }
      throw fault;
    }
    if (outcome.needsWarning) {
      this.#host.warn(defaultWarning(withoutOrigins(fault, this.journal.variables), node, from));
    }
    outcome.needsWarning = false;
    return undefined;
  }

  #typesIn(module: DataModule, node: Import, from: Source): Outcome {
    const { meter, regex, libraries } = this;
    const read = this.#readReferenced.bind(this);
    this.#schemas ??= new SchemaImports({ meter, regex, libraries, read });
    try {
      return { source: module.source, value: this.#schemas.valueOf(node, from, module) };
    } catch (error) {
      return { fault: toFault(error), needsWarning: true };
    }
  }

  /** A schema may be a stranger's, so what it refers to is always a file and never a variable. */
  #readReferenced(path: string, format: Import["format"], from: Source): DataModule | undefined {
    const options = { version: undefined, stream: false, tags: false };
    const outcome = this.#outcomeOf(
      { path: asFilePath(path), format, options, isFile: true },
      from,
    );
    if ("value" in outcome) return outcome;
    if (outcome.fault instanceof ModuleNotFound) return undefined;
    throw outcome.fault.copy();
  }

  #outcomeOf(request: Request, from: Source): Outcome {
    const { meter } = this;
    const { callDepth } = meter;
    const { path, format, options } = request;
    const subject = `cannot import ${quoted(path, 200)}`;
    let key: string | undefined;
    let outcome: Outcome;
    try {
      const name = this.#resolve(path, from, subject);
      if (request.isFile && isVariable(name)) throw new ModuleNotFound("import", subject);
      if (format === "ryan") this.#refuseCycle(name);
      key = `${format}${format === "yaml" ? JSON.stringify(options) : ""} ${name}`;
      const known = this.#outcomes.get(key);
      if (known) return known;
      meter.spend(STEPS.import);
      meter.enterCall();
      const source = this.journal.answer(
        name,
        () => loadSource(name, subject, this.#host.loader, meter),
      );
      if (source.secret) this.journal.variables.set(name, source.text);
      outcome = { value: this.#read(source, request), source };
    } catch (error) {
      // The fault of a nested import is a copy, and so never a `ModuleNotFound`.
      outcome = { fault: toFault(error), needsWarning: !(error instanceof ModuleNotFound) };
    }
    meter.callDepth = callDepth;
    // A limit says nothing of the module: a later call may have the budget for it.
    const hitLimit = "fault" in outcome && outcome.fault.kind === "limit";
    if (key !== undefined && !hitLimit) this.#outcomes.set(key, outcome);
    return outcome;
  }

  #resolve(path: string, from: Source, subject: string): string {
    if (from.secret && !isVariable(path)) {
      throw new Fault("import", `${from.name} cannot import a file: it came from a variable`, {
        quotesNothing: true,
      });
    }
    if (path.length > MAX_PATH_LENGTH) {
      throw new Fault("import", `${subject}: the path is too long`);
    }
    this.meter.spend(STEPS.pathCharacter * path.length);
    return this.journal.answer(path, () => this.#askLoader(path, from, subject));
  }

  #askLoader(path: string, from: Source, subject: string): string {
    try {
      const name = this.#host.loader.resolve(path, importerOf(from));
      if (typeof name !== "string") {
        throw new TypeError("the loader's `resolve` must return a string");
      }
      return name;
    } catch (error) {
      throw hostFault("import", subject, error);
    }
  }

  #refuseCycle(name: string): void {
    const start = this.#chain.indexOf(name);
    if (start < 0) return;
    throw new Fault(
      "import",
      `circular import: ${[...this.#chain.slice(start), name].join(" -> ")}`,
    );
  }

  #read(source: Source, { format, options }: Request): Value {
    if (format === "ryan") return this.run(source);
    try {
      return this.journal.answer(source, () =>
        FORMATS[format].read(source, {
          ...options,
          meter: this.meter,
          codecs: this.libraries,
          dates: this.dates,
          onNotice: (notice, span) => this.notices.report(notice, { source, ...span }),
        }));
    } catch (error) {
      const fault = toFault(error);
      throw source.secret && fault.kind === "syntax" ? malformedVariable(fault, format) : fault;
    }
  }
}

/** Replaces a reader's own fault, which may quote the variable. */
function malformedVariable({ place }: Fault, format: InputFormat): Fault {
  const { source } = place!;
  const message = `the value of ${source.name} is not valid ${FORMATS[format].title}`;
  const help = "the details are withheld, because a variable may hold a secret; " +
    `for its plain text, write \`import "${source.name}" as text\``;
  return new Fault("syntax", message, { help, quotesNothing: true }).at(source, place!);
}

/** Advice for a data file that has failed as a program. */
function wrongFormatHelp({ name, text }: Source, fault: Fault): string | undefined {
  const format = dataFormatOf(name);
  // Block comments are the one thing that JSONC has and Ryan lacks.
  if (!format || (format === "jsonc" && !text.startsWith("/*", fault.place!.start))) {
    return undefined;
  }
  const { title } = FORMATS[format];
  return `this file is being read as Ryan; to read it as ${title}, write \`import "…" as ${format}\``;
}

function defaultWarning(fault: Fault, node: Import, from: Source): Fault {
  const { message, file, line, column, help } = describeFault(fault);
  const notes = fault.frames.length > 0 ? [`that is at ${file}:${line}:${column}`] : [];
  const span = { start: node.start, end: node.path.end };
  return new Fault("import", `using the default: ${message}`, {
    notes,
    help,
    quotesNothing: fault.quotesNothing,
  }).at(from, span);
}

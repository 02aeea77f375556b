// One run of a program, with the state that all its modules share.
import { type Fault, type Place, toFault, WHOLE_MODULE } from "../diagnostics/fault.ts";
import { Notices } from "../diagnostics/notices.ts";
import type { Source } from "../diagnostics/source.ts";
import { dataReaderOf, MIN_DATA_LENGTH } from "../formats/json/plain_data.ts";
import { valueIfJson } from "../formats/json/reader.ts";
import { dataFormatOf, FORMATS } from "../formats/table.ts";
import { TomlDates } from "../formats/toml/dates.ts";
import type { BoundedLoader } from "../loaders/loader.ts";
import type { Block, NodeOf } from "../syntax/ast.ts";
import { parseProgram } from "../syntax/parse.ts";
import type { Meter } from "../values/meter.ts";
import type { Value } from "../values/value.ts";
import { runProgram } from "./compiler/compile.ts";
import type { Globals, Runtime, TraceHooks } from "./compiler/unit.ts";
import { Imports } from "./imports.ts";
import type { Journal } from "./runtime/journal.ts";
import type { Libraries } from "./runtime/libraries.ts";
import { RegexCache } from "./runtime/regex_cache.ts";

/** What an evaluation needs from the program that embeds it. */
export interface Host {
  meter: Meter;
  globals: Globals;
  loader: BoundedLoader;
  libraries: Libraries;
  /** Receives a fault that an import's default has hidden. */
  warn(warning: Fault): void;
  /** It changes only the words of a warning. */
  areWarningsErrors?: boolean;
  notice(notice: Fault): void;
  journal: Journal;
  tracer?: TraceHooks;
  /** Told once of each module that is asked for, and of each folder that is listed. */
  onImport?(name: string): void;
  /** See `Runtime.servesManyCalls`. */
  servesManyCalls?: boolean;
}

/** One run of a program with all that it imports. For a compiled program, it includes the calls. */
export class Evaluation implements Runtime {
  readonly meter: Meter;
  readonly globals: Globals;
  readonly notices: Notices;
  readonly journal: Journal;
  readonly tracer: TraceHooks | undefined;
  readonly libraries: Libraries;
  readonly regex: Runtime["regex"];
  readonly dates: TomlDates = new TomlDates();
  readonly servesManyCalls: boolean;
  callNumber: number = 0;
  /** The result expression of the module that was run last. */
  resultPlace: Place | undefined;
  missedDefault: Runtime["missedDefault"];
  readonly #imports: Imports;
  readonly #regexes: RegexCache;

  constructor(host: Host) {
    this.meter = host.meter;
    this.globals = host.globals;
    this.notices = new Notices(host.notice, host.journal.variables);
    this.journal = host.journal;
    this.tracer = host.tracer;
    this.libraries = host.libraries;
    this.servesManyCalls = host.servesManyCalls ?? false;
    this.#imports = new Imports(this, host);
    this.#regexes = new RegexCache(host.libraries, host.meter, this.servesManyCalls);
    this.regex = (pattern) => this.#regexes.get(pattern);
  }

  /** The first import that has read YAML with `tags: true`. */
  get importWithTags(): Place | undefined {
    return this.#imports.withTags;
  }

  /**
   * Ends the evaluation of a compiled program, or one of its calls. It forgets all that could
   * change the outcome of the next call, make it cost more, or pile up over many.
   */
  endCall(): void {
    this.callNumber = this.callNumber + 1 | 0;
    this.missedDefault = undefined;
    this.notices.clear();
    this.dates.clear();
    this.#imports.endCall();
    this.#regexes.endCall();
  }

  /** The value of a Ryan program. */
  run(source: Source): Value {
    this.#imports.chain.push(source.name);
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
      this.mentionMissedDefault(fault);
      if (fault.place!.source === source && fault.kind !== "limit") {
        fault.help = wrongFormatHelp(source, fault) ?? fault.help;
      }
      throw fault;
    } finally {
      this.#imports.chain.pop();
    }
  }

  #parse(source: Source): Block {
    // A traced run needs a node for every value.
    if (source.text.length < MIN_DATA_LENGTH || this.tracer) {
      return parseProgram(source, this.meter);
    }
    return parseProgram(source, this.meter, (isPaid) => dataReaderOf(source, this.meter, isPaid));
  }

  /** Explains a failure on a `null` that a misplaced `?` has let through. */
  mentionMissedDefault(fault: Fault): void {
    if (!this.missedDefault || fault.kind !== "eval" || !/\bnull\b/.test(fault.message)) return;
    const { source, span, message, help } = this.missedDefault;
    const { line, column } = source.position(span.start);
    fault.notes = [...fault.notes, `at ${source.name}:${line}:${column}, ${message}`];
    fault.help = help;
    this.missedDefault = undefined;
  }

  import(node: NodeOf<"import">, from: Source): Value | undefined {
    return this.#imports.valueOf(node, from);
  }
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

import { type Fault, type Place, toFault } from "../diagnostics/fault.ts";
import type { Notices } from "../diagnostics/notices.ts";
import type { Source, Span } from "../diagnostics/source.ts";
import type { Regex } from "../regex/regex.ts";
import type { Expression, NodeOf } from "../syntax/ast.ts";
import type { Problem } from "../types/problems.ts";
import { LayoutCache } from "../values/layout_cache.ts";
import type { Meter } from "../values/meter.ts";
import { LEVELS_PER_CHECK } from "../values/stack.ts";
import type { Value } from "../values/value.ts";
import type { PlacedNotice } from "./likely_mistakes.ts";
import type { Scopes } from "./scopes.ts";

/** The variables of one call, or of a module. Slot 0 holds the enclosing frame. */
export type Frame = unknown[];

/** A compiled expression. */
export type Code = (frame: Frame) => Value;

/** Code, or the value itself when it is known at once. No value is a JavaScript function. */
export type Compiled = Code | Value;

export function isCode(compiled: Compiled): compiled is Code {
  return typeof compiled === "function";
}

/** Cheaper than `toCode` and a call, where a constant is likely. */
export function run(compiled: Compiled, frame: Frame): Value {
  return typeof compiled === "function" ? compiled(frame) : compiled;
}

export function toCode(compiled: Compiled): Code {
  return isCode(compiled) ? compiled : () => compiled;
}

type AnyClosure = (first: unknown, second: unknown) => unknown;

/** Apart from its caller, which would otherwise allocate this closure's variables at every call. */
function withStackCheck(code: AnyClosure, meter: Meter): AnyClosure {
  return (first, second) => meter.withStackRoom((first) => code(first, second), first);
}

/** The names that every module sees. */
export interface Globals {
  has(name: string): boolean;
  /** Whether the name is ours, and not the host's. */
  isBuiltin(name: string): boolean;
  /** The same value each time, for a name that `has`. A built-in's notices go to its first `use`. */
  get(name: string, use: Place): Value;
  /**
   * For a built-in that gives notices and is called where it is named: a copy that gives them at
   * `use`, or gives none without one. The program never holds the copy, so cannot tell it apart.
   */
  copyForCall(name: string, use: Place | undefined): Value | undefined;
  names(): Iterable<string>;
}

/** What the modules of one evaluation share. */
export interface Runtime {
  meter: Meter;
  globals: Globals;
  notices: Notices;
  /** Compiles each pattern once. */
  regex(pattern: string): Regex;
  /** The latest `x |> f ? d` that gave `null`, to explain a failure on that `null`. */
  missedDefault?: PlacedNotice & { source: Source };
  /** For each problem of a value, its place in an imported data file, if it has one. */
  placesInData(whole: Value, problems: readonly Problem[]): (Place | undefined)[];
  /** The module's value, or `undefined` if it failed and the import has a default. */
  import(node: NodeOf<"import">, from: Source): Value | undefined;
}

/** Straight-line code is charged ahead, at this many nodes to a step. */
const NODES_PER_STEP = 5;

/** The context in which one module is compiled. */
export class Unit {
  readonly meter: Meter;
  readonly layouts: LayoutCache = new LayoutCache();
  /** The nodes compiled since `compileWithCost` began. */
  nodes = 0;
  #nesting = 0;

  constructor(
    readonly source: Source,
    readonly scopes: Scopes,
    readonly runtime: Runtime,
    private readonly compiler: (node: Expression, unit: Unit) => Compiled,
  ) {
    this.meter = runtime.meter;
  }

  fold(node: Expression): Compiled {
    this.nodes++;
    return this.nest(this.compiler, node);
  }

  /** Compiles one level of nesting. Now and then, the code checks that the stack has room. */
  nest<Node, Made>(compile: (node: Node, unit: Unit) => Made, node: Node): Made {
    const { meter } = this;
    const level = ++this.#nesting;
    meter.checkStack(level);
    const made = compile(node, this);
    this.#nesting--;
    if (level % LEVELS_PER_CHECK > 0 || typeof made !== "function") return made;
    return withStackCheck(made as AnyClosure, meter) as Made;
  }

  compile(node: Expression): Code {
    return toCode(this.fold(node));
  }

  /** Compiles a part that may run many times or never, and gives the steps that each run costs. */
  compileWithCost<T>(compile: () => T): [T, number] {
    const outer = this.nodes;
    this.nodes = 0;
    const compiled = compile();
    const steps = Math.ceil((this.nodes + 1) / NODES_PER_STEP);
    this.nodes = outer;
    return [compiled, steps];
  }

  placeOf({ start, end }: Span): Place {
    return { source: this.source, start, end };
  }

  report(notice: PlacedNotice): void {
    this.runtime.notices.report(notice, this.placeOf(notice.span));
  }

  /** The same code, which also reports a notice when it first runs. */
  withNotice(notice: PlacedNotice | undefined, compiled: Compiled): Compiled {
    return notice ? this.#reporting(notice, compiled) : compiled;
  }

  #reporting(notice: PlacedNotice, compiled: Compiled): Code {
    let isReported = false;
    return (frame) => {
      if (!isReported) this.report(notice);
      isReported = true;
      return run(compiled, frame);
    };
  }

  /** A caught error as a fault, placed at `span` unless it has a place. */
  locate(error: unknown, span: Span): Fault {
    return toFault(error).at(this.source, span);
  }

  textOf({ start, end }: Span): string {
    return this.source.text.slice(start, end);
  }
}

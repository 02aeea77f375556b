// What all parts of the compiler share: the form of compiled code, the state of compiling one
// module, and the interface to the running evaluation.
import { type Fault, type Place, toFault } from "../../diagnostics/fault.ts";
import type { Notices } from "../../diagnostics/notices.ts";
import type { Source, Span } from "../../diagnostics/source.ts";
import type { Regex } from "../../regex/regex.ts";
import type { Block, Expression, NodeOf, Pattern, Step } from "../../syntax/ast.ts";
import type { Default, DefaultListener } from "../../types/type.ts";
import type { Dict } from "../../values/dict.ts";
import { LayoutCache } from "../../values/layout_cache.ts";
import type { Meter, StepCounter } from "../../values/meter.ts";
import { LEVELS_PER_CHECK } from "../../values/stack.ts";
import type { Value } from "../../values/value.ts";
import type { PlacedNotice } from "../mistakes/likely_mistakes.ts";
import type { Journal } from "../runtime/journal.ts";
import type { Scopes } from "../scopes/scopes.ts";

/** The variables of one call, or of a module. Slot 0 holds the enclosing frame. */
export type Frame = unknown[];

/** In a traced run, each variable takes two slots: its value, and then that value's origin. */
export const TRACED_SLOTS_PER_VARIABLE = 2;

export function originSlotOf(valueSlot: number): number {
  return valueSlot + 1;
}

/** A compiled expression. */
export type Code = (frame: Frame) => Value;

/** Code, or the value itself when it is known at once. No value is a JavaScript function. */
export type Compiled = Code | Value;

export function isCode(compiled: Compiled): compiled is Code {
  return typeof compiled === "function";
}

/**
 * Runs code, or gives a constant. Where a constant is likely, this is faster than calling the
 * result of `toCode`.
 */
export function run(compiled: Compiled, frame: Frame): Value {
  return typeof compiled === "function" ? compiled(frame) : compiled;
}

export function toCode(compiled: Compiled): Code {
  return isCode(compiled) ? compiled : () => compiled;
}

type AnyClosure = (first: unknown, second: unknown) => unknown;

/**
 * Wraps code in a check of the free stack. This is a function of its own so that its caller does
 * not allocate the closure's variables at every call.
 */
function withStackCheck(code: AnyClosure, meter: Meter): AnyClosure {
  return (first, second) => meter.withStackRoom((first) => code(first, second), first);
}

/** The names that every module sees. */
export interface Globals {
  has(name: string): boolean;
  /** Whether the name is one of Ryan's built-ins, and the host has not replaced it. */
  isBuiltin(name: string): boolean;
  /**
   * The value of a name for which `has` is true. It is the same value each time. A built-in reports
   * its notices at the first `use`.
   */
  get(name: string, use: Place): Value;
  /**
   * A copy of a built-in for one call that names it directly, or `undefined` unless it gives
   * notices. The copy reports them at `use`, or drops them if there is none. The program never
   * holds the copy as a value, so it cannot tell the two apart.
   */
  copyForCall(name: string, use: Place | undefined): Value | undefined;
  names(): Iterable<string>;
}

/** Tests a value, and binds its parts in the frame. A failure allocates nothing. */
export type Matcher = (value: Value, frame: Frame) => boolean;

/** A compiled `.key`, `[index]` or cast. */
export type StepCode = (subject: Value, frame: Frame) => Value;

/** How a traced run follows one default of a type. */
export interface DefaultTrace extends Required<Pick<Default, "onAdded">> {
  /** Runs the test of the default against its key's type. */
  test(work: (listener: DefaultListener) => void): void;
}

/**
 * How a traced run follows origins. Each hook is called while compiling, and wraps the code that a
 * plain run would use. So both runs share the meaning of every construct, and a plain run has no
 * trace of the hooks in its closures.
 */
export interface TraceHooks {
  node(node: Expression | Block, unit: Unit, compile: () => Compiled): Code;
  /** `start` is where the operand starts that the step follows. */
  step(step: Step, start: number, unit: Unit, compile: () => StepCode): StepCode;
  /** For the whole pattern of a `let`, a clause or a loop, and for that of a field's default. */
  pattern(pattern: Pattern, unit: Unit, match: Matcher): Matcher;
  /** These two are called just before the expression is compiled. */
  fieldDefault(node: Expression): void;
  constraint(node: Expression, unit: Unit): void;
  module(unit: Unit, code: Code): Code;
  /** Called as the program runs, just after the default of a record's key has been evaluated. */
  typeDefault(key: string, place: Place): DefaultTrace;
  /** Called as the program runs, when an import has succeeded. */
  imported(node: NodeOf<"import">, source: Source, value: Value): void;
  /** The same for an `import all` in the module `from`. `matches` are in the order of the keys. */
  importedAll(node: NodeOf<"import">, from: Source, value: Dict, matches: ImportedMatch[]): void;
}

/** One module of an `import all`, with the import that would read it alone. */
export interface ImportedMatch {
  node: NodeOf<"import">;
  source: Source;
  value: Value;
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
  journal: Journal;
  /**
   * Whether the evaluation lives on after it has given its value, to serve calls that each have a
   * budget of their own. That is so for the function that `compile` gives, and for a file of tests.
   * What a call costs must then not depend on the state in which earlier calls have left a cache.
   */
  servesManyCalls: boolean;
  /** It changes between any two of those calls. */
  callNumber: number;
  /** Set only in a traced run. */
  tracer: TraceHooks | undefined;
  /** The module's value, or `undefined` if it failed and the import has a default. */
  import(node: NodeOf<"import">, from: Source): Value | undefined;
}

/** Code without branches is charged before it runs, at one step for this many nodes. */
const NODES_PER_STEP = 5;

/** Finding a key of up to this length takes about one step. */
const MAX_CACHED_KEY = 63;

const PREPAID: StepCounter = { spend(): void {} };

/** A compilation unit: the state of compiling one module. */
export class Unit {
  readonly meter: Meter;
  readonly tracer: TraceHooks | undefined;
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
    this.tracer = runtime.tracer;
  }

  fold(node: Expression): Compiled {
    this.nodes++;
    return this.nestNode(this.compiler, node);
  }

  /** As `nest`, for a node that a traced run follows. */
  nestNode<Node extends Expression>(
    compile: (node: Node, unit: Unit) => Compiled,
    node: Node,
  ): Compiled {
    return this.tracer ? this.#traced(compile, node) : this.nest(compile, node);
  }

  /** A method of its own, so that a plain run does not allocate the closure's variables. */
  #traced<Node extends Expression>(
    compile: (node: Node, unit: Unit) => Compiled,
    node: Node,
  ): Code {
    return this.tracer!.node(node, this, () => this.nest(compile, node));
  }

  /** In a traced run, lets the tracer see the values that a whole pattern is matched against. */
  traceMatches(pattern: Pattern, match: Matcher): Matcher {
    return this.tracer ? this.tracer.pattern(pattern, this, match) : match;
  }

  /**
   * Compiles one level of nesting. Every `LEVELS_PER_CHECK` levels, the resulting code first checks
   * that the stack has room.
   */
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

  /**
   * Compiles a part that may run many times or never, such as a loop's body. It gives the result,
   * and the steps to charge for each run.
   */
  compileWithCost<T>(compile: () => T): [T, number] {
    const outer = this.nodes;
    this.nodes = 0;
    const compiled = compile();
    const steps = Math.ceil((this.nodes + 1) / NODES_PER_STEP);
    this.nodes = outer;
    return [compiled, steps];
  }

  /**
   * Gives the meter that pays when an inline cache for these keys misses. In a compiled program, that
   * depends on earlier calls, so each use pays in advance for the most that a miss can cost. It gives
   * `undefined` if a key is too long for that, and then there must be no cache.
   */
  meterForCacheMisses(keys: readonly string[], stepsPerKey: number): StepCounter | undefined {
    if (!this.runtime.servesManyCalls) return this.meter;
    if (keys.some(({ length }) => length > MAX_CACHED_KEY)) return undefined;
    this.nodes += NODES_PER_STEP * stepsPerKey * keys.length;
    return PREPAID;
  }

  placeOf({ start, end }: Span): Place {
    return { source: this.source, start, end };
  }

  report(notice: PlacedNotice): void {
    this.runtime.notices.report(notice, this.placeOf(notice.span));
  }

  /**
   * Wraps code so that it reports a notice when it first runs. With no notice, the code is
   * unchanged.
   */
  withNotice(notice: PlacedNotice | undefined, compiled: Compiled): Compiled {
    return notice ? this.#reporting(notice, compiled) : compiled;
  }

  #reporting(notice: PlacedNotice, compiled: Compiled): Code {
    let reportedIn: number | undefined;
    return (frame) => {
      if (reportedIn !== this.runtime.callNumber) this.report(notice);
      reportedIn = this.runtime.callNumber;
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

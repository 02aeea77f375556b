// The state of one walk over some code. It visits each expression once, and gives its fact.
import { type Place, toFault } from "../diagnostics/fault.ts";
import type { Source, Span } from "../diagnostics/source.ts";
import type { Variable } from "../eval/scopes/scopes.ts";
import type { Regex } from "../regex/regex.ts";
import type { AnyNode, Block, Expression, Name, NodeOf } from "../syntax/ast.ts";
import type { Type } from "../types/type.ts";
import type { Meter } from "../values/meter.ts";
import { ANALYSIS } from "../values/prices.ts";
import {
  type Cell,
  type Closure,
  type Fact,
  Frame,
  type ParsedModule,
  type PlacedFact,
  UNKNOWN,
} from "./facts.ts";
import type { Replay, Warnings } from "./failures.ts";
import { Guards } from "./guards.ts";

/** A tool's view of the analysis. It is told of what happens in every walk, in any module. */
export interface Observer {
  /** A key of a value is asked for. It is `undefined` if it is computed. */
  keyUsed?(subject: Fact, key: string | undefined, place: Place | undefined): void;
  /** The keys of a value are taken as texts, as a loop over a dict takes them. */
  keysListed?(subject: Fact): void;
  /** Two values are tested for equality, or are merged item by item. */
  compared?(left: Fact, right: Fact): void;
  /** A dict is put together. */
  built?(fact: Fact): void;
  /** A value is tested against a type. */
  tested?(fact: Fact, type: Type): void;
  /** A walk other than the first, such as a replay for a call, has found a fact for a node. */
  revisited?(node: AnyNode, fact: Fact): void;
  /** A value goes on into code that knows no more of it than a type says. */
  escaped?(fact: Fact, type: Type): void;
  /**
   * Wraps the walk over the body of a function with an untyped parameter, at its definition. That
   * walk is hypothetical, since no call has given it an argument. The observer must run `walk`.
   */
  hypothetically?(walk: () => Fact): Fact;
  /** Such a function is called, and its body is not replayed for the argument. */
  calledUnfollowed?(closure: Closure): void;
  /** A file is imported, and is about to be analysed. */
  imported?(source: Source): void;
  /** Some work was too costly, and its result is unknown. */
  gaveUp?(): void;
}

/** What all the walks of one analysis share. */
export interface Context {
  readonly meter: Meter;
  readonly imports: {
    factOf(node: NodeOf<"import">, from: Source): Fact;
    regex(pattern: string): Regex;
  };
  readonly warnings: Warnings;
  /** If this is not set, no mismatch counts as certain, and so none is looked for. */
  readonly warns: boolean;
  readonly observer: Observer;
  isBuiltin(name: string): boolean;
  record(node: AnyNode, fact: Fact): void;
  visit(node: Expression | Block, walker: Walker): Fact;
  /** How many expressions are being visited, one inside the other. */
  depth: number;
  /** Adds to the budget what a file of this size may cost. */
  allowFor(source: Source): void;
  /** The innermost node of the module under analysis that is being visited. */
  current?: Span;
  /** What `current` was when some work first proved too costly. */
  skipped?: Span;
}

/** Pays for walking `length` characters of source again, and returns whether the budget allows it. */
export function payForReplay(length: number, context: Context): boolean {
  const price = ANALYSIS.replayedCharacter * length;
  if (!context.meter.canAfford(price)) {
    context.skipped ??= context.current;
    context.observer.gaveUp?.();
    return false;
  }
  context.meter.spend(price);
  return true;
}

/** Nested calls are followed no further than this. */
const MAX_REPLAY_DEPTH = 8;

export class Walker {
  readonly meter: Meter;
  /** While a condition or a binding is visited, the facts that its names and accesses have given. */
  reads: Fact[] | undefined;
  /** Whether a mismatch here is certain once the code that is being checked is reached. */
  isCertain: boolean;

  /** `isFirst` is set for the walk over the module under analysis, which visits all of its code. */
  constructor(
    readonly context: Context,
    readonly module: ParsedModule,
    readonly frame: Frame,
    readonly isFirst: boolean = false,
    readonly guards: Guards = new Guards(context.meter),
    readonly replay?: Replay,
  ) {
    this.meter = context.meter;
    this.isCertain = context.warns && (isFirst || replay?.site !== undefined);
  }

  placeOf({ start, end }: Span): Place {
    return { source: this.module.source, start, end };
  }

  textOf({ start, end }: Span): string {
    return this.module.source.text.slice(start, end);
  }

  record(node: AnyNode, fact: Fact): Fact {
    if (this.isFirst) this.context.record(node, fact);
    else this.context.observer.revisited?.(node, fact);
    return fact;
  }

  /** Runs `work`. If that is too costly, or meets a broken schema, the result is `fallback`. */
  attempt<T>(work: () => T, fallback: T): T {
    const { context, meter } = this;
    const [{ depth }, { callDepth }] = [context, meter];
    try {
      return work();
    } catch (error) {
      this.#giveUp(error, depth, callDepth);
      return fallback;
    }
  }

  #giveUp(error: unknown, depth: number, callDepth: number): void {
    if (toFault(error).kind === "limit") this.context.skipped ??= this.context.current;
    this.context.depth = depth;
    this.meter.callDepth = callDepth;
    this.context.observer.gaveUp?.();
  }

  /** Earns the steps for one node. A replay earns none, or it could go on for ever. */
  earn(): void {
    if (!this.frame.isReplayed) this.meter.grant(ANALYSIS.stepsPerNode);
  }

  /** Visits a node. It repeats the code of `attempt`, to avoid making a closure for every node. */
  factOf(node: Expression | Block): Fact {
    const { context, meter } = this;
    const { depth, current } = context;
    const { callDepth } = meter;
    let fact: Fact = UNKNOWN;
    if (this.isFirst) context.current = node;
    this.earn();
    try {
      meter.checkStack(context.depth = depth + 1);
      fact = context.visit(node, this);
      context.depth = depth;
    } catch (error) {
      this.#giveUp(error, depth, callDepth);
    }
    context.current = current;
    return this.record(node, fact);
  }

  partOf(node: Expression | Block): PlacedFact {
    const written = node.kind === "block" && node.result || node;
    return { fact: this.factOf(node), place: this.placeOf(written) };
  }

  cellOf(variable: Variable): Cell | undefined {
    for (let frame: Frame | undefined = this.frame; frame; frame = frame.outer) {
      const cell = frame.cells.get(variable);
      if (cell) return cell;
    }
  }

  cellNamed(name: Name): Cell | undefined {
    const reference = this.module.scopes.references.get(name);
    return reference && this.cellOf(reference.variable);
  }

  declare(name: Name, fact: Fact, reads?: readonly Fact[]): void {
    this.frame.cells.set(this.module.scopes.declarations.get(name)!, { fact, reads });
    this.record(name, fact);
  }

  /** Runs `work`, and gives its result with the facts that it has read. */
  reading<T>(work: () => T): [T, Fact[]] {
    const outer = this.reads;
    const reads = this.reads = [];
    try {
      return [work(), reads];
    } finally {
      this.reads = outer;
      for (const fact of outer ? reads : []) outer!.push(fact);
    }
  }

  /** Visits code that may not run. What its conditions establish ends with it. */
  branch<T>(work: () => T): T {
    const { isCertain } = this;
    this.isCertain = this.context.warns && this.isFirst;
    try {
      return this.guards.within(work);
    } finally {
      this.isCertain = isCertain;
    }
  }

  /** A walk in the same place that reports nothing. */
  silently(): Walker {
    const { context, module, frame, guards, replay } = this;
    return new Walker(
      context,
      module,
      frame,
      false,
      guards,
      replay && { ...replay, site: undefined },
    );
  }

  /** The same walk, in the body of a function. */
  inBody(): Walker {
    return new Walker(this.context, this.module, new Frame(this.frame), this.isFirst, this.guards);
  }

  /**
   * A walk that goes over `code` again, or `undefined` if that cannot be afforded. `site` is the
   * call or the loop, if that is sure to run the code. `input` is a part of it that is not walked.
   */
  replaying(
    code: Span,
    site: Span | undefined,
    { module, frame }: Pick<Walker, "module" | "frame">,
    guards: Guards = new Guards(this.meter, this.guards.read),
    input?: Span,
  ): Walker | undefined {
    const { context, replay: outer } = this;
    const depth = (outer?.depth ?? 0) + 1;
    const length = code.end - code.start - (input ? input.end - input.start : 0);
    if (depth > MAX_REPLAY_DEPTH || !payForReplay(length, context)) return undefined;
    return new Walker(context, module, new Frame(frame, true), false, guards, {
      site: site && this.isCertain ? outer?.site ?? this.placeOf(site) : undefined,
      code: { source: module.source, start: code.start, end: code.end },
      input,
      outer,
      depth,
    });
  }
}

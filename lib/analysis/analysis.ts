// The static analysis, which works out what is known of each expression of a module without running
// it. The checker and the language server both draw on it.
//
// Take `let f c = c.plna; f {plan: "a"}`:
//
// 1. The walker (walker.ts) visits each expression once, and gives it a fact (facts.ts). In the body
//    of `f`, nothing is known of `c`, so `c.plna` is unknown too, and gets no warning.
// 2. The fact for `{plan: "a"}` is a dict with exactly one key (collections.ts).
// 3. The call replays the body of `f`, with `c` bound to that fact (functions.ts). Now the access
//    finds that no value of the fact has the key `plna` (access.ts).
// 4. The wrong value has come into the body from outside, so the replay reports it, at the access
//    and with a note on the call (failures.ts).
import { unlessFault } from "../diagnostics/fault.ts";
import type { Span } from "../diagnostics/source.ts";
import type { AnyNode } from "../syntax/ast.ts";
import { KINDS } from "../values/kinds.ts";
import type { Meter } from "../values/meter.ts";
import { ANALYSIS } from "../values/prices.ts";
import { visit } from "./expressions.ts";
import { type Closure, type Fact, Frame, type ParsedModule, UNKNOWN } from "./facts.ts";
import { type Warning, Warnings } from "./failures.ts";
import type { Files } from "./files.ts";
import { clausesOf, parameterOf, revisit } from "./functions.ts";
import { Imports } from "./imports.ts";
import { kindsOf } from "./options.ts";
import type { PatternType } from "./pattern_type.ts";
import { type Context, type Observer, Walker } from "./walker.ts";

export interface AnalysisOptions {
  /** Selects the nodes that `factOf` will be asked about, since keeping them all is slow. */
  keeps?(node: AnyNode): boolean;
  observer?: Observer;
  /** Whether to look for mismatches, which takes much of the time. */
  warns?: boolean;
}

export class Analysis {
  readonly meter: Meter;
  readonly warnings: Warning[];
  /** The first code of the module that was too costly to follow. */
  readonly skipped: Span | undefined;
  readonly #facts = new Map<AnyNode, Fact>();
  readonly #context: Context;

  /** It takes over the meters of `files`, so an earlier analysis of the same files must be done. */
  constructor(
    readonly module: ParsedModule,
    files: Files,
    { keeps = () => true, observer = {}, warns = true }: AnalysisOptions = {},
  ) {
    const { source, program } = module;
    const meter = this.meter = files.meter;
    meter.refill(Math.min(ANALYSIS.stepsAtStart, meter.limits.steps));
    files.reading.refill();
    // Without warnings, an editor is waiting for the answer, and a partial one will do.
    let allowanceLeft = warns ? files.allowance : 0;
    const context: Context = this.#context = {
      meter,
      imports: new Imports(files, () => context),
      warnings: new Warnings(source),
      warns,
      observer,
      record: (node, fact) => void (keeps(node) && this.#facts.set(node, fact)),
      isBuiltin: (name) => files.isBuiltin(name),
      visit,
      depth: 0,
      allowFor({ text }): void {
        const steps = Math.min(ANALYSIS.stepsPerCharacter * text.length, allowanceLeft);
        allowanceLeft -= steps;
        meter.grant(Math.floor(steps));
      },
    };
    context.allowFor(source);
    new Walker(context, module, new Frame(), true).factOf(program);
    this.warnings = context.warnings.list();
    this.skipped = context.skipped;
    meter.grant(ANALYSIS.stepsAtStart);
  }

  /**
   * What is known of an expression, of the result of a step or of a stage, of a name where it is
   * bound, of the function that a clause ends, or of the value that a pattern is matched with.
   * For a `let`, and for a field that has a default, it is the type that the value must have.
   */
  factOf(node: AnyNode): Fact {
    return this.#facts.get(node) ?? UNKNOWN;
  }

  /** Runs some more work on the facts. It gives `undefined` if that is too costly. */
  ask<T>(work: (meter: Meter) => T): T | undefined {
    this.meter.grant(ANALYSIS.stepsPerQuestion);
    this.meter.callDepth = this.#context.depth = 0;
    return unlessFault(() => work(this.meter));
  }

  /** The kinds of value that an expression may have, as a set of bits. */
  kindsOf(node: AnyNode): number {
    return this.ask((meter) => kindsOf(this.factOf(node), meter)) ?? KINDS.any;
  }

  /** Walks the body of a function once more, for the sake of the observer. */
  revisit(closure: Closure): void {
    revisit(closure, this.#context);
  }

  /** The clauses of a function, first to last, each with the type of its parameter. */
  clausesOf(last: Closure): { closure: Closure; parameter: PatternType }[] {
    return clausesOf(last, this.meter)
      .map((closure) => ({ closure, parameter: parameterOf(closure, this.#context) }));
  }
}

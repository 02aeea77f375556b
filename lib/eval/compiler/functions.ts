// Calls the functions that a program defines, by trying their clauses in turn.
import { Fault } from "../../diagnostics/fault.ts";
import { atPath, clip, code, plural } from "../../diagnostics/wording.ts";
import type { Pattern } from "../../syntax/ast.ts";
import { firstProblem } from "../../types/faults.ts";
import type { Meter } from "../../values/meter.ts";
import { describe } from "../../values/preview.ts";
import { BYTES, ITEMS } from "../../values/prices.ts";
import { Callable, type Value } from "../../values/value.ts";
import { mismatchFault, typeOfPattern } from "./pattern_faults.ts";
import type { Code, Frame, Matcher, Unit } from "./unit.ts";

/** One `let NAME PATTERN = BLOCK`, compiled. A lambda has the name `""`. */
export interface ClauseCode {
  name: string;
  parameter: Pattern;
  unit: Unit;
  frameSize: number;
  isCaptured: boolean;
  match: Matcher;
  matchSteps: number;
  body: Code;
  bodySteps: number;
}

const CLAUSES_EXPLAINED = 10;

/**
 * A function that the program defines: its last clause, the frame around that, and the function
 * that holds the earlier clauses.
 */
export class UserFunction extends Callable {
  declare private readonly clause: ClauseCode;
  declare private readonly enclosing: Frame;
  declare private readonly earlier: UserFunction | undefined;
  declare private readonly meter: Meter;
  /** A call tries all clauses in one frame, so this is the largest size that any of them needs. */
  declare private readonly frameSize: number;
  /**
   * All the clauses, first to last. They are listed at the first call, so that adding a clause
   * takes constant time.
   */
  declare private inOrder: UserFunction[] | undefined;

  constructor(clause: ClauseCode, enclosing: Frame, earlier: UserFunction | undefined) {
    super();
    this.clause = clause;
    this.enclosing = enclosing;
    this.earlier = earlier;
    this.meter = clause.unit.meter;
    this.frameSize = Math.max(clause.frameSize, earlier?.frameSize ?? 0);
    this.inOrder = undefined;
  }

  get name(): string {
    return this.clause.name;
  }

  override get label(): string {
    const { name, parameter, unit } = this.clause;
    if (unit.source.secret) return `a function from ${unit.source.name}`;
    return code(name || `\\${clip(unit.textOf(parameter), 30)} -> …`);
  }

  /** The patterns of its clauses, each with what it needs to be evaluated. */
  parameters(): { pattern: Pattern; unit: Unit; frame: Frame }[] {
    return (this.inOrder ?? this.listClauses()).map((
      { clause: { parameter, unit }, enclosing },
    ) => (
      { pattern: parameter, unit, frame: [enclosing] }
    ));
  }

  call(argument: Value): Value {
    const { meter } = this;
    const candidates = this.inOrder ?? this.listClauses();
    meter.spend(this.frameSize >> 4);
    const frame: Frame = new Array(this.frameSize);
    for (let at = 0; at < candidates.length; at++) {
      const { clause, enclosing } = candidates[at];
      frame[0] = enclosing;
      meter.spend(clause.matchSteps);
      if (!clause.match(argument, frame)) continue;
      meter.spend(clause.bodySteps);
      // A frame costs memory only if a closure captures it. Otherwise it is freed when the call
      // returns.
      if (clause.isCaptured) meter.allocate(BYTES.slot * frame.length);
      meter.enterCall();
      const result = clause.body(frame);
      meter.callDepth--;
      return result;
    }
    throw this.refusal(argument);
  }

  private listClauses(): UserFunction[] {
    const list: UserFunction[] = [this];
    for (let next = this.earlier; next; next = next.earlier) list.push(next);
    this.meter.chargeList(list.length + ITEMS.spare);
    return this.inOrder = list.reverse();
  }

  private mismatchOfOnlyClause(argument: Value): Fault {
    const { parameter, unit } = this.clause;
    const { secret, name } = unit.source;
    const lead = `wrong argument for ${this.label}: `;
    const fault = secret
      ? new Fault("eval", `${lead}no match`, { problems: [{ path: [], message: "no match" }] })
      : mismatchFault(parameter, argument, [this.enclosing], unit, lead);
    fault.notes.push(`its parameter is ${secret ? `from ${name}` : code(unit.textOf(parameter))}`);
    return fault;
  }

  private refusal(argument: Value): Fault {
    const candidates = this.inOrder!;
    if (candidates.length === 1) return this.mismatchOfOnlyClause(argument);
    const notes = candidates.slice(0, CLAUSES_EXPLAINED).map(
      ({ clause: { parameter, unit }, enclosing }, at) => {
        if (unit.source.secret) return `clause ${at + 1}, from ${unit.source.name}: no match`;
        const type = typeOfPattern(parameter, [enclosing], unit);
        const problem = firstProblem(argument, type, unit.meter);
        return `clause ${at + 1}, ${code(unit.textOf(parameter))}: ${
          problem ? atPath(problem.path, problem.message) : "no match"
        }`;
      },
    );
    const others = candidates.length - notes.length;
    if (others > 0) notes.push(`and ${plural(others, "more clause")}`);
    const message = `no clause of ${this.label} matches ${describe(argument)}`;
    return new Fault("eval", message, { notes, problems: [{ path: [], message }] });
  }
}

// Loads the Ryan file from which the subcommands `types`, `schema` and `validate` take their types.
import { withDefaults } from "../../api/options.ts";
import { type SessionOptions, startEvaluation } from "../../api/session.ts";
import { toRyanError } from "../../diagnostics/ryan_error.ts";
import type { Source } from "../../diagnostics/source.ts";
import { closest } from "../../diagnostics/suggest.ts";
import { code, oneOf } from "../../diagnostics/wording.ts";
import type { Evaluation } from "../../eval/evaluation.ts";
import type { Journal } from "../../eval/runtime/journal.ts";
import { Aliases } from "../../tools/aliases/aliases.ts";
import type { Type } from "../../types/type.ts";
import { Meter } from "../../values/meter.ts";
import type { Invocation } from "../command_line/commands.ts";
import { type Input, inputOf, limitsOf, parametersOf } from "../command_line/request.ts";
import { LIBRARIES } from "../evaluating/deferred_libraries.ts";
import { Parameters } from "../evaluating/parameters.ts";
import { Inputs, nameOf } from "../reading/inputs.ts";
import { CommandError, EXIT, usageError } from "../terminal/exit.ts";
import { printDiagnostic, printTrace } from "../terminal/print.ts";
import { Reporter } from "../terminal/reporter.ts";

const NAMES_LISTED = 12;

export class TypeFile {
  /**
   * All evaluations share this meter, because a predicate in a type keeps charging the meter that
   * it was defined under.
   */
  readonly meter: Meter;
  /** The environment variables that the file has read. */
  readonly variables: Journal["variables"] = new Map();
  readonly #input: Input;
  readonly #reporter: Reporter;
  readonly #parameters: Parameters;

  constructor(operand: string, private readonly invocation: Invocation) {
    this.meter = new Meter(withDefaults(limitsOf(invocation.flags)));
    this.#input = inputOf(operand);
    this.#reporter = new Reporter(invocation.flags, invocation.color);
    this.#parameters = new Parameters(parametersOf(invocation.flags.env), this.#reporter);
  }

  get isStrict(): boolean {
    return this.#reporter.isStrict;
  }

  #optionsFor(inputs: Inputs): SessionOptions {
    const { onWarning, onNotice, isStrict: areWarningsErrors } = this.#reporter;
    return { loader: this.#parameters.over(inputs), onWarning, onNotice, areWarningsErrors };
  }

  startEvaluation(inputs: Inputs, variables?: Journal["variables"]): Evaluation {
    return startEvaluation(this.#optionsFor(inputs), LIBRARIES, this.meter, variables);
  }

  /** A policy has a meter of its own, and serves a call for each rule and group. */
  startPolicyEvaluation(inputs: Inputs): Evaluation {
    const options = { ...this.#optionsFor(inputs), onTrace: printTrace };
    return startEvaluation(options, LIBRARIES, new Meter(this.meter.limits), undefined, true);
  }

  /**
   * Reads the file, calls `work` with its type aliases, and returns the exit code. If either step
   * throws, it prints the error.
   */
  use(work: (aliases: Aliases, evaluation: Evaluation) => number): number {
    return this.useSource((source, evaluation) =>
      work(new Aliases(source, evaluation), evaluation)
    );
  }

  /** Like `use`, for a file that may not be Ryan. */
  useSource(work: (source: Source, evaluation: Evaluation) => number): number {
    const { machine, importAccess } = this.invocation;
    const inputs = new Inputs(machine, importAccess());
    const evaluation = this.startEvaluation(inputs, this.variables);
    return this.#guard(() => {
      const source = inputs.open(this.#input, this.meter);
      const exitCode = work(source, evaluation);
      this.#parameters.warnOfUnusedByTypes(source);
      return exitCode;
    });
  }

  /** Like `use`, for a command that has no file of types. */
  useNone(work: () => number): number {
    return this.#guard(() => {
      const exitCode = work();
      if (exitCode === EXIT.ok) this.#parameters.warnOfUnused();
      return exitCode;
    });
  }

  /** Gives the exit code of `work`. If that throws, it prints the error. */
  #guard(work: () => number): number {
    const { color } = this.invocation;
    try {
      const exitCode = work();
      return this.#reporter.hasFailed ? EXIT.error : exitCode;
    } catch (error) {
      this.#parameters.warnOfMisspelt();
      printDiagnostic(toRyanError(error, nameOf(this.#input)), "error", color);
      return EXIT.error;
    }
  }

  /** The type that `--type` names, or else the only one that no other uses. */
  chosenType(aliases: Aliases): Type {
    const { names } = aliases;
    const file = nameOf(this.#input);
    const wanted = this.invocation.flags.type;
    if (names.length === 0) throw new CommandError(`${file} has no top-level \`type\``);
    const choices = wanted === undefined ? aliases.roots : names.filter((name) => name === wanted);
    if (choices.length === 1) return aliases.evaluate(choices).get(choices[0])!;
    if (wanted === undefined) {
      throw usageError(`${file} has several types; choose ${listed(choices)} with --type`);
    }
    const lookalike = closest(wanted, names);
    const advice = lookalike ? `did you mean ${code(lookalike)}?` : `choose ${listed(names)}`;
    throw usageError(`${file} has no top-level type ${code(wanted)}; ${advice}`);
  }
}

function listed(names: string[]): string {
  return oneOf([
    ...names.slice(0, NAMES_LISTED).map(code),
    ...names.length > NAMES_LISTED ? ["another"] : [],
  ]);
}

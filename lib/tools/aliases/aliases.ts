// The top-level types of a module, for the tools that describe them or test data against them.
import { type Place, unlessFault } from "../../diagnostics/fault.ts";
import type { Source } from "../../diagnostics/source.ts";
import { type Environment, runWithin } from "../../eval/compiler/run_within.ts";
import type { Evaluation } from "../../eval/evaluation.ts";
import { resolveNames, type Scopes } from "../../eval/scopes/scopes.ts";
import { runWithOrigins } from "../../origins/faults.ts";
import { TracedRun } from "../../origins/traced_run.ts";
import type { Binding, Block } from "../../syntax/ast.ts";
import { descriptionAt } from "../../syntax/descriptions.ts";
import { parseProgram } from "../../syntax/parse.ts";
import type { Field, Type } from "../../types/type.ts";
import type { Meter } from "../../values/meter.ts";
import { bindingsNeededBy } from "../symbols/dependencies.ts";

/** What the `///` comments say of a type's binding, or of a record's key. */
export function descriptionOf({ source, start }: Place, meter: Meter): string | undefined {
  const description = source.secret ? undefined : descriptionAt(source.text, start);
  if (description) meter.chargeText(description.length);
  return description;
}

export class Aliases {
  readonly #program: Block;
  readonly #scopes: Scopes;
  /**
   * The binding of each alias, by name. If a name is defined twice, this has the last definition.
   */
  readonly #bindings = new Map<string, Binding>();
  /** The bindings that `evaluate` has run last. */
  #evaluated: Binding[] = [];
  #isSecret: ((key: Place) => boolean) | undefined;

  constructor(private readonly source: Source, private readonly evaluation: Evaluation) {
    this.#program = parseProgram(source, evaluation.meter);
    this.#scopes = resolveNames(this.#program, () => true);
    for (const binding of this.#program.bindings) {
      if (binding.kind === "alias") this.#bindings.set(binding.name.name, binding);
    }
  }

  get names(): string[] {
    return [...this.#bindings.keys()];
  }

  /** The names of the aliases that no other alias depends on. */
  get roots(): string[] {
    const used = this.#usedBy(this.names);
    return this.names.filter((name) => !used.has(this.#bindings.get(name)));
  }

  /** The bindings that some aliases depend on, however indirectly. */
  #usedBy(names: string[]): Set<unknown> {
    return new Set(bindingsNeededBy(names.map((name) => this.#bindings.get(name)!), this.#scopes));
  }

  /**
   * Evaluates the named aliases and only the bindings that they need, because the rest of the
   * module may require files or variables that are not there.
   */
  evaluate(names: string[]): Map<string, Type> {
    const needed = this.#usedBy(names);
    for (const name of names) needed.add(this.#bindings.get(name));
    const bindings = this.#program.bindings.filter((binding) => needed.has(binding));
    this.#evaluated = bindings;
    this.#isSecret = undefined;
    const types = runWithOrigins(this.evaluation, (evaluation) => this.#run(bindings, evaluation));
    return new Map(names.map((name) => [name, types.get(name)!]));
  }

  /** Whether a field of the types that were evaluated has a default that may be from a variable. */
  hasSecretDefault({ place }: Field): boolean {
    if (this.evaluation.journal.variables.size === 0) return false;
    return (this.#isSecret ??= this.#traceDefaults())(place);
  }

  /** If the traced run cannot finish, any default may be a secret. */
  #traceDefaults(): (key: Place) => boolean {
    const idOf = ({ source, start }: Place): string => `${start} ${source.name}`;
    const secrets = unlessFault(() => {
      const run = new TracedRun(this.evaluation);
      run.replay((evaluation) => this.#run(this.#evaluated, evaluation));
      return new Set(run.tracer.typeSecrets.keysWithSecretDefaults.map(idOf));
    });
    return (key) => secrets?.has(idOf(key)) ?? true;
  }

  #run(bindings: Binding[], evaluation: Evaluation): Map<string, Type> {
    const environment: Environment = new Map();
    const types = new Map<string, Type>();
    for (const binding of bindings) {
      evaluation.meter.spend(environment.size);
      const block = { ...this.#program, bindings: [binding], result: null };
      runWithin(environment, block, this.source, evaluation);
      if (binding.kind === "alias") {
        types.set(binding.name.name, environment.get(binding.name.name)!.value as Type);
      }
    }
    return types;
  }
}

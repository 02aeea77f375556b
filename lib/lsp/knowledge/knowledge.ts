// What the editor knows of one module: its tree, and what the analysis has found.
import { Analysis } from "../../analysis/analysis.ts";
import type { Fact } from "../../analysis/facts.ts";
import type { AnyNode, Key, NodeOf, Text } from "../../syntax/ast.ts";
import type { Type } from "../../types/type.ts";
import type { Meter } from "../../values/meter.ts";
import type { Module } from "../documents/module.ts";
import type { Workspace } from "../documents/workspace.ts";

/**
 * Each analysis takes over the workspace's meter. So once another `Knowledge` has run its analysis,
 * this one must not be asked any more questions.
 */
export class Knowledge {
  #analysis: Analysis | undefined;
  readonly #tests: [Fact, Type][] = [];

  constructor(readonly module: Module, readonly workspace: Workspace) {}

  /** The analysis runs when it is first needed. */
  get analysis(): Analysis {
    const { module, workspace } = this;
    return this.#analysis ??= new Analysis(module, workspace.filesFor(module.source), {
      observer: { tested: (fact, type) => this.#tests.push([fact, type]) },
      warns: false,
    });
  }

  /** Each value that the module tests, with the type that it is tested against. */
  get tests(): readonly [Fact, Type][] {
    // Getting the analysis runs it, which fills the list.
    return this.analysis && this.#tests;
  }

  factOf(node: AnyNode): Fact {
    return this.analysis.factOf(node);
  }

  /** Gives `undefined` if the work is too costly, or meets a broken schema. */
  ask<T>(work: (meter: Meter) => T): T | undefined {
    return this.analysis.ask(work);
  }

  /** The value that a step, such as `.key`, is applied to. */
  factBefore(step: AnyNode): Fact {
    const { subject, steps } = this.module.parentOf(step) as NodeOf<"postfix">;
    return this.factOf(steps[steps.findIndex((one) => one === step) - 1] ?? subject);
  }

  /** The value that a word reads a key of, as in `x.key`, `x["key"]` or `let {key} = x`. */
  subjectOf(word: Key | Text | NodeOf<"name">): Fact | undefined {
    const { module } = this;
    const parent = module.parentOf(word);
    const outer = parent && module.parentOf(parent);
    if (parent?.kind === "field") return this.factBefore(parent);
    if (parent?.kind === "patternField" && parent.key === word) return this.factOf(outer!);
    const isIndex = parent?.kind === "list" && parent.items[0] === word && outer?.kind === "index";
    return isIndex ? this.factBefore(outer) : undefined;
  }
}

// What the editor knows of one module: its tree, and what the analysis has found.
import { Analysis } from "../../analysis/analysis.ts";
import { type Fact, isUnknown, join, type ParsedModule } from "../../analysis/facts.ts";
import type { Files } from "../../analysis/files.ts";
import type { Observer } from "../../analysis/walker.ts";
import { NO_FILE } from "../../eval/modules/loading.ts";
import type { AnyNode, Key, NodeOf, Text } from "../../syntax/ast.ts";
import type { Type } from "../../types/type.ts";
import type { Meter } from "../../values/meter.ts";
import type { Module } from "../documents/module.ts";
import type { Workspace } from "../documents/workspace.ts";

/** The most importing programs that are analysed for one request. Any one of them usually tells all. */
const MAX_PROGRAMS = 5;
/** The most facts that are kept for one node from the calls that reach it. */
const MAX_CALLS = 20;

/**
 * Each analysis takes over the workspace's meter. So once another `Knowledge` has run its analysis,
 * this one must not be asked any more questions.
 */
export class Knowledge {
  #analysis: Analysis | undefined;
  #files!: Files;
  /** Each value that has been tested, with the type that it is tested against. */
  readonly #tests: [Fact, Type][] = [];
  /** The facts that nodes have had in calls. */
  readonly #inCalls = new Map<AnyNode, Fact[]>();
  #hasAskedImporters = false;

  constructor(readonly module: Module, readonly workspace: Workspace) {}

  #analyse(module: ParsedModule): Analysis {
    const observer: Observer = {
      tested: (fact, type) => this.#tests.push([fact, type]),
      revisited: (node, fact) => {
        if (isUnknown(fact)) return;
        const facts = this.#inCalls.get(node) ?? [];
        if (facts.length < MAX_CALLS) this.#inCalls.set(node, [...facts, fact]);
      },
    };
    return new Analysis(module, this.#files, { observer, warns: false });
  }

  /** The analysis runs when it is first needed. */
  get analysis(): Analysis {
    if (this.#analysis) return this.#analysis;
    this.#files = this.workspace.filesFor(this.module.source);
    return this.#analysis = this.#analyse(this.module);
  }

  /** Each value that the module tests, with the type that it is tested against. */
  get tests(): readonly [Fact, Type][] {
    // Getting the analysis runs it, which fills the list.
    return this.analysis && this.#tests;
  }

  /** Analyses the programs that import the module, once, and gives the tests that they add. */
  testsOfImporters(): readonly [Fact, Type][] {
    const { length } = this.tests;
    const { module, workspace } = this;
    if (module.source.name === NO_FILE) return [];
    if (this.#hasAskedImporters) return this.#tests;
    this.#hasAskedImporters = true;
    this.#files.substitute = module;
    for (const name of workspace.programs.importing([module.source.name]).slice(0, MAX_PROGRAMS)) {
      const source = this.#files.sourceOf(name);
      const program = source && this.#files.moduleOf(source);
      if (program) this.#analyse(program);
    }
    return this.#tests.slice(length);
  }

  /** For what depends on a parameter with no type, this is what the calls of its function make it. */
  factOf(node: AnyNode): Fact {
    const fact = this.analysis.factOf(node);
    if (!isUnknown(fact)) return fact;
    if (!this.#inCalls.has(node)) this.testsOfImporters();
    return join(this.#inCalls.get(node) ?? [fact]);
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

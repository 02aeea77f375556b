import type { AnyNode, Entry, Expression, Name, Pattern, Step } from "../syntax/ast.ts";
import { variableOf } from "../tools/symbols/symbols.ts";
import type { Module } from "./module.ts";
import type { Workspace } from "./workspace.ts";

export interface Located<Node> {
  module: Module;
  node: Node;
}

/**
 * Imports can form a cycle, and repeated spreads can take exponential time, so a search gives up
 * after visiting this many nodes.
 */
const MAX_HOPS = 200;

/** The keys that lead through a pattern to one of the names that it binds. */
function keysTo(name: Name, pattern: Pattern): string[] | undefined {
  if (pattern.kind === "bind") return pattern.name === name ? [] : undefined;
  for (const field of pattern.kind === "dictPattern" ? pattern.fields : []) {
    const rest = keysTo(name, field.pattern);
    if (rest) return [field.key.name, ...rest];
  }
}

/**
 * Finds the entries of a dict in the source, without evaluating it. It follows names, spreads, `+`
 * and imports. Use a new one for each search, because `MAX_HOPS` covers its whole life.
 */
export class EntryFinder {
  #hopsLeft = MAX_HOPS;
  #hasMetTypes = false;

  constructor(private readonly workspace: Workspace) {}

  /**
   * The entries, by key, of the dict that results from applying `steps`, such as `.a.b`, to `base`.
   */
  entriesAfter(
    base: Located<Expression>,
    steps: readonly Step[],
  ): Map<string, Located<Entry>> {
    let entries = this.#entriesOf(base);
    for (const step of steps) {
      entries = this.#entriesIn(step.kind === "field" ? entries.get(step.key.name) : undefined);
    }
    return entries;
  }

  /** Whether the search for the entries of an expression meets an import that gives types. */
  leadsToTypes(expression: Located<Expression>): boolean {
    this.#entriesOf(expression);
    return this.#hasMetTypes;
  }

  /** The entry that a name was destructured from. */
  destructuredEntryOf({ module, node }: Located<Name>): Located<Entry> | undefined {
    const variable = variableOf(node, module.scopes);
    if (variable?.owner?.kind !== "let") return undefined;
    const keys = keysTo(variable.name, variable.owner.pattern);
    if (!keys?.length) return undefined;
    let entries = this.#entriesOf({ module, node: variable.owner.value });
    for (const key of keys.slice(0, -1)) entries = this.#entriesIn(entries.get(key));
    return entries.get(keys.at(-1)!);
  }

  #entriesIn(entry: Located<Entry> | undefined): Map<string, Located<Entry>> {
    return entry ? this.#entriesOf({ module: entry.module, node: entry.node.value }) : new Map();
  }

  #entriesOf({ module, node }: Located<AnyNode | null>): Map<string, Located<Entry>> {
    const of = (node: AnyNode | null): Map<string, Located<Entry>> =>
      this.#entriesOf({ module, node });
    if (this.#hopsLeft-- < 0) return new Map();
    switch (node?.kind) {
      case "dict":
        return new Map(
          node.entries.flatMap((entry) =>
            entry.kind === "entry" ? [[entry.key.name, { module, node: entry }]] : [...of(entry)]
          ),
        );
      case "operation":
        if (node.rest.some(({ operator }) => operator !== "+")) break;
        return new Map(
          [node.first, ...node.rest.map(({ value }) => value)].flatMap((part) => [...of(part)]),
        );
      case "spread":
      case "guarded":
        return of(node.value);
      case "block":
        return of(node.result);
      case "blockGroup":
        return of(node.block);
      case "group":
        return of(node.inner);
      case "postfix":
        return this.entriesAfter({ module, node: node.subject }, node.steps);
      case "import": {
        if (node.types) this.#hasMetTypes = true;
        const imported = this.workspace.moduleOf(node, module.source);
        return imported
          ? this.#entriesOf({ module: imported, node: imported.program })
          : of(node.fallback);
      }
      case "name": {
        const owner = variableOf(node, module.scopes)?.owner;
        if (owner?.kind === "let" && owner.pattern.kind === "bind") return of(owner.value);
        return this.#entriesIn(this.destructuredEntryOf({ module, node }));
      }
    }
    return new Map();
  }
}

import type { Analysis } from "../../../analysis/analysis.ts";
import { Fault, type Fix } from "../../../diagnostics/fault.ts";
import type { Source, Span } from "../../../diagnostics/source.ts";
import type { Scopes } from "../../../eval/scopes/scopes.ts";
import type { BoundedLoader } from "../../../loaders/loader.ts";
import type { AnyNode, Block } from "../../../syntax/ast.ts";
import type { Meter } from "../../../values/meter.ts";

/** What a rule may look at. */
export interface RuleContext {
  source: Source;
  program: Block;
  /** Every node of the program. */
  nodes: readonly AnyNode[];
  scopes: Scopes;
  analysis: Analysis;
  globals: ReadonlySet<string>;
  /** Whether a global is one of Ryan's built-ins, and not a value from the host. */
  isBuiltin(name: string): boolean;
  /** Without a loader, imports are not checked. */
  loader: BoundedLoader | undefined;
  /** Pays for what a rule reads through the loader. */
  meter: Meter;
}

export interface Rule {
  /** The name is part of the public output, so it must never change. */
  name: string;
  severity: "error" | "warning";
  find(context: RuleContext): Iterable<Fault>;
}

export function faultAt(
  source: Source,
  span: Span,
  message: string,
  help: string,
  fixes?: Fix[],
): Fault {
  return new Fault("eval", message, { help, fixes }).at(source, span);
}

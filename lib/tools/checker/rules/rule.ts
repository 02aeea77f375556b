import { Fault, type Fix } from "../../../diagnostics/fault.ts";
import type { Source, Span } from "../../../diagnostics/source.ts";
import type { Scopes } from "../../../eval/scopes.ts";
import type { BoundedLoader } from "../../../loaders/loader.ts";
import type { AnyNode, Block } from "../../../syntax/ast.ts";

/** What a rule may look at. */
export interface Subject {
  source: Source;
  program: Block;
  /** Every node of the program. */
  nodes: readonly AnyNode[];
  scopes: Scopes;
  globals: ReadonlySet<string>;
  /** Whether a global is ours, and not the host's. */
  isBuiltin(name: string): boolean;
  /** Without one, imports are taken on trust. */
  loader: BoundedLoader | undefined;
}

export interface Rule {
  /** Part of the public output, so it never changes. */
  name: string;
  severity: "error" | "warning";
  find(subject: Subject): Iterable<Fault>;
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

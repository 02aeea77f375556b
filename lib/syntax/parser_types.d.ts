import type { Builder } from "./builder.ts";

export type StartRule = "Program" | "PatternAlone";

export type Expectation =
  | { type: "literal"; text: string }
  | { type: "other"; description: string }
  | { type: "class" | "any" | "end" };

/** The farthest point that the parser reached, and what it could have read there. */
export interface Failure {
  offset: number;
  expected: Expectation[];
}

/** Gives a tree, or throws a `Failure`, which is exact only with `recordsFailures`. */
export type Parser = (
  start: StartRule,
  text: string,
  builder: Builder,
  recordsFailures: boolean,
) => unknown;

export function parse(text: "", options: { onReady(parser: Parser): void }): void;

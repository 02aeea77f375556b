import type { Builder } from "./builder.ts";

export interface ParserOptions {
  startRule: "Program" | "PatternAlone";
  builder: Builder;
  /** 1 stops the parser from recording what it expected, which is faster. */
  peg$silentFails: 0 | 1;
  /** Makes the parser return its failure instead of throwing it. */
  peg$library: true;
}

export type Expectation =
  | { type: "literal"; text: string }
  | { type: "other"; description: string }
  | { type: "class" | "any" | "end" };

export function parse(text: string, options: ParserOptions): {
  peg$result: unknown;
  peg$success: boolean;
  peg$maxFailPos: number;
  peg$maxFailExpected: Expectation[];
};

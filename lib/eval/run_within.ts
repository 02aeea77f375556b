import type { Source } from "../diagnostics/source.ts";
import type { Block, Name } from "../syntax/ast.ts";
import type { Value } from "../values/value.ts";
import { compileBlock } from "./blocks.ts";
import { unitOf } from "./compile.ts";
import type { Frame, Runtime } from "./unit.ts";

/** Runs a block as if it followed the bindings of `variables`. If it succeeds, they gain its own. */
export function runWithin(
  variables: Map<string, Value>,
  block: Block,
  source: Source,
  runtime: Runtime,
): Value {
  const given = [...variables.keys()].map((name): Name => ({
    kind: "name",
    start: 0,
    end: 0,
    name,
  }));
  const unit = unitOf(block, source, runtime, given);
  const { declarations, frameSize } = unit.scopes;
  const frame: Frame = new Array(frameSize);
  for (const name of given) frame[declarations.get(name)!.slot] = variables.get(name.name);
  const value = compileBlock(block, unit)(frame);
  const outermost = new Set<unknown>(block.bindings);
  for (const { name, owner, level, slot } of declarations.values()) {
    if (level === 0 && outermost.has(owner)) variables.set(name.name, frame[slot] as Value);
  }
  return value;
}

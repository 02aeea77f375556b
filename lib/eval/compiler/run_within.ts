import type { Source } from "../../diagnostics/source.ts";
import type { Block, Name } from "../../syntax/ast.ts";
import type { Value } from "../../values/value.ts";
import { compileModule, unitOf } from "./compile.ts";
import { type Frame, originSlotOf, type Runtime } from "./unit.ts";

/** The variables that some blocks have bound, by name. In a traced run, each also has its origin. */
export type Environment = Map<string, { value: Value; origin: unknown }>;

/** Runs a block as if it followed the bindings of `environment`. If it succeeds, that gains its own. */
export function runWithin(
  environment: Environment,
  block: Block,
  source: Source,
  runtime: Runtime,
): Value {
  const given = [...environment.keys()]
    .map((name): Name => ({ kind: "name", start: 0, end: 0, name }));
  const unit = unitOf(block, source, runtime, given);
  const { scopes: { declarations, frameSize }, tracer } = unit;
  const frame: Frame = new Array(frameSize);
  for (const name of given) {
    const { slot } = declarations.get(name)!;
    const { value, origin } = environment.get(name.name)!;
    frame[slot] = value;
    if (tracer) frame[originSlotOf(slot)] = origin;
  }
  const value = compileModule(block, unit)(frame);
  const outermost = new Set<unknown>(block.bindings);
  for (const { name, owner, level, slot } of declarations.values()) {
    if (level > 0 || !outermost.has(owner)) continue;
    environment.set(name.name, {
      value: frame[slot] as Value,
      origin: tracer && frame[originSlotOf(slot)],
    });
  }
  return value;
}

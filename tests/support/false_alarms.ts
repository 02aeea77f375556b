// Holds the analysis against evaluation. Run as `deno task alarms [COUNT] [SEED]`, it also measures
// how many of the generated programs' type errors the analysis finds.
import assert from "node:assert/strict";
import { Analysis } from "../../lib/analysis/analysis.ts";
import { factOfValue } from "../../lib/analysis/constants.ts";
import { Files } from "../../lib/analysis/files.ts";
import { optionsOf } from "../../lib/analysis/options.ts";
import { startEvaluation } from "../../lib/api/session.ts";
import { unlessFault } from "../../lib/diagnostics/fault.ts";
import { Source } from "../../lib/diagnostics/source.ts";
import { LIBRARIES } from "../../lib/eval/runtime/loaded_libraries.ts";
import { nodesIn } from "../../lib/syntax/walk.ts";
import { conforms } from "../../lib/types/conformance.ts";
import { Dict } from "../../lib/values/dict.ts";
import { equal } from "../../lib/values/equality.ts";
import { Callable } from "../../lib/values/value.ts";
import { memoryLoader } from "../../mod.ts";
import { randomProgram, randomSource } from "./programs.ts";
import { TYPED_MODULES, typedProgram } from "./typed_programs.ts";

const EXPRESSIONS = new Set(
  `text constant int float name template list dict listFor dictFor group blockGroup lambda if import
  operation not negate apply postfix`.split(/\s+/),
);

/** Whether a value is among those that a fact stands for. */
function has(fact, value, meter) {
  return optionsOf(fact, meter).some((option) => {
    switch (option.kind) {
      case "constant":
        return equal(option.value, value, meter) ||
          (Number.isNaN(option.value?.value) && Number.isNaN(value?.value));
      case "typed":
        return conforms(value, option.type, meter);
      case "list": {
        const { items } = option;
        const matches = (at, next) =>
          at === items.length ? next === value.length : (
            (items[at].count !== "one" && matches(at + 1, next)) ||
            (next < value.length && has(items[at].fact, value[next], meter) &&
              matches(items[at].count === "many" ? at : at + 1, next + 1))
          );
        return Array.isArray(value) && (value.length > 500 || matches(0, 0));
      }
      case "dict":
        return value instanceof Dict &&
          [...option.entries].every(([key, entry]) =>
            entry.isOptional || value.keys.includes(key)
          ) &&
          value.keys.every((key, at) => {
            const part = option.entries.get(key)?.fact ?? option.rest;
            return part && has(part, value.values[at], meter);
          });
      case "type":
        return factOfValue(value, undefined, meter).kind === "type";
      default:
        return value instanceof Callable;
    }
  });
}

/** An expression that is evaluated only if a warning's test is reached. A type has none. */
function witnessOf({ start, end }, program) {
  const around = [...nodesIn(program)].filter((node) => node.start <= start && end <= node.end);
  const isTest = (node) => node.start === start && node.end === end;
  const owner = around.findLast(({ pattern, kind }) =>
    /^(let|loop)$/.test(kind) && isTest(pattern)
  );
  if (owner?.kind === "let") return owner.value.result;
  if (owner) {
    const { loops, guard, value } = around.findLast(({ loops }) => loops?.includes(owner));
    return loops[loops.indexOf(owner) + 1]?.items ?? guard ?? value;
  }
  const loop = around.find((node) => node.kind === "loop" && isTest(node));
  if (loop) return loop.items;
  const index = around.findIndex((node) => node.kind === "index" && isTest(node));
  const at = around.findLastIndex((node, at) =>
    EXPRESSIONS.has(node.kind) && (index < 0 || at < index)
  );
  const { kind, fallback } = around[at - 1];
  return /Type$|^(bind|alias|type)/.test(kind) && fallback !== around[at] ? undefined : around[at];
}

function run(text, name, loader, onTrace) {
  const evaluation = startEvaluation({ loader, onTrace, limits: { steps: 5_000_000 } }, LIBRARIES);
  try {
    return { value: evaluation.run(new Source(name, text)) };
  } catch (fault) {
    if (fault instanceof Error) throw fault;
    return { fault };
  }
}

/**
 * Fails if a program runs past code that has a warning, or gives a value outside its fact. It tells
 * whether the program has failed, and whether it had reached a warning by then.
 */
export function assertNoFalseAlarm(text, loader, name = "main.ryan") {
  const files = new Files(loader, LIBRARIES);
  const module = unlessFault(() => files.parse(new Source(name, text)));
  if (!module) return {};
  const analysis = new Analysis(module, files);
  const { value, fault } = run(text, name, loader);
  if (!fault) {
    analysis.meter.grant(10_000_000);
    assert(has(analysis.factOf(module.program), value, analysis.meter), `a wrong fact for ${text}`);
  }
  let isFound = false;
  for (const warning of analysis.warnings) {
    const witness = witnessOf(warning.test, module.program);
    // A primitive type can stand only straight after `#`.
    if (!witness || /#\s*$/.test(text.slice(0, witness.start))) continue;
    const { start, end } = witness;
    const marked = `${text.slice(0, start)}(if (trace "reached") true then (${
      text.slice(start, end)
    }) else 0)${text.slice(end)}`;
    let isReached = false;
    const outcome = run(marked, name, loader, (label) => isReached ||= label === "reached");
    assert.notEqual(
      outcome.fault?.kind === "syntax" && outcome.fault.place.source.name,
      name,
      marked,
    );
    assert(!isReached || outcome.fault, `a false alarm, ${warning.message}, in ${marked}`);
    isFound ||= isReached;
  }
  return { fault, isFound, warnings: analysis.warnings.length };
}

const OTHER_ERRORS = /^unknown name|does not fit in|^no value fits|bound|^only a record|^`where`/;

/** Counts the programs that run, those with a type error, and those of them that have a warning. */
export function tryPrograms(generate, count, seed) {
  const random = randomSource(seed);
  const loader = memoryLoader({ ...TYPED_MODULES, "m.ryan": "{a: 1}" });
  const counts = { running: 0, runningWithWarnings: 0, typeErrors: 0, found: 0 };
  for (let done = 0; done < count; done++) {
    const { fault, isFound, warnings } = assertNoFalseAlarm(generate(random), loader);
    if (warnings !== undefined && !fault) counts.running++;
    if (warnings > 0 && !fault) counts.runningWithWarnings++;
    if (fault?.kind !== "eval" || fault.needsNoOrigins || OTHER_ERRORS.test(fault.message)) {
      continue;
    }
    counts.typeErrors++;
    if (isFound) counts.found++;
  }
  return counts;
}

if (import.meta.main) {
  const [count = 50_000, seed = 1] = Deno.args.map(Number);
  for (const generate of [typedProgram, randomProgram]) {
    const counts = tryPrograms(generate, count, seed);
    const share = (100 * counts.found / counts.typeErrors).toFixed(1);
    console.log(`${generate.name}: ${JSON.stringify(counts)}, so ${share}% are found`);
  }
}

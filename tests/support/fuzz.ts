// `deno task fuzz [COUNT] [SEED]` runs more inputs than the tests do.
import assert from "node:assert/strict";
import { fromStr, memoryLoader, render, RyanError } from "../../mod.ts";
import { VALID_PROGRAMS } from "./cases.ts";
import { mutate, randomProgram, randomSource } from "./programs.ts";

const MODULES = { "m.ryan": "let h x = x.a; {h, a: [1]}", "env:A": "[1, 2]" };
const FORMATS = ["json", "json", "yaml", "yaml-stream", "toml", "text", undefined];

function assertLocated(error, source) {
  const text = error.file === "main.ryan" ? source : MODULES[error.file];
  const line = text.replace(/^\ufeff/, "").split(/\r\n|\r|\n/)[error.line - 1];
  assert(error.column >= 1 && error.column <= [...line].length + 1, "the column is in the line");
  assert(error.message.length > 0 && !/\[object |\bNaN\b.*undefined/.test(error.message));
  assert.doesNotMatch(String(error), /[^\P{Cc}\n]/u);
}

/** Gives how many inputs ended each way. Throws for any end but a value or a located `RyanError`. */
export function fuzz(count, seed) {
  const random = randomSource(seed);
  const loader = memoryLoader(MODULES);
  const tally = { value: 0, syntax: 0, eval: 0, import: 0, limit: 0, output: 0 };
  for (let n = 0; n < count; n++) {
    const sound = n % 3 === 0 ? random.pick(VALID_PROGRAMS) : randomProgram(random);
    const source = n % 3 === 1 ? sound : mutate(random, sound);
    const steps = random.below(10) === 0 ? random.below(2000) : 200_000;
    const limits = { steps, memory: 2e7, depth: random.pick([3, 512, 512, 512, 512, 512]) };
    const options = {
      filename: "main.ryan",
      loader,
      limits,
      format: random.pick(FORMATS),
      onWarning: String,
    };
    try {
      try {
        (options.format ? render : fromStr)(source, options);
        tally.value++;
      } catch (error) {
        if (!(error instanceof RyanError)) throw error;
        assertLocated(error, source);
        tally[error.kind]++;
      }
    } catch (cause) {
      throw new Error(`seed ${seed}, input ${n}: ${JSON.stringify(source)}`, { cause });
    }
  }
  return tally;
}

if (import.meta.main) console.log(fuzz(Number(Deno.args[0] ?? 1e6), Number(Deno.args[1] ?? 1)));

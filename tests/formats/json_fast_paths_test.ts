// Each fast path for JSON and plain data must agree with the general way.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { startEvaluation } from "../../lib/api/session.ts";
import { toFault } from "../../lib/diagnostics/fault.ts";
import { Source } from "../../lib/diagnostics/source.ts";
import { runProgram } from "../../lib/eval/compiler/compile.ts";
import { LIBRARIES } from "../../lib/eval/runtime/loaded_libraries.ts";
import { MIN_DATA_LENGTH } from "../../lib/formats/json/plain_data.ts";
import { parseProgram } from "../../lib/syntax/parse.ts";
import { Meter } from "../../lib/values/meter.ts";
import { textOf } from "../../lib/values/show.ts";
import { render } from "../../mod.ts";
import { sourceOf, TEXTS } from "../support/documents.ts";
import { outcome } from "../support/harness.ts";
import { mutate, randomProgram, randomSource } from "../support/programs.ts";
import { DOCUMENTS, property } from "../support/properties.ts";

property(
  "the JSON reader gives what the grammar does, on damaged JSON too",
  [DOCUMENTS, fc.nat()],
  (document, seed) => {
    const whole = sourceOf([document, document]);
    for (const text of [whole, whole.replaceAll(",", " ,\n"), mutate(randomSource(seed), whole)]) {
      assert.equal(outcome(text), outcome(text.replace(/^\ufeff?/, "$&// not JSON\n")));
    }
  },
);

/** The value or the fault, and what is left of the budget. */
function evaluated(text, depth, run) {
  const evaluation = startEvaluation({ limits: { depth, steps: 1e6, memory: 1e8 } }, LIBRARIES);
  try {
    const value = run(new Source("", text.padEnd(MIN_DATA_LENGTH)), evaluation);
    return { result: textOf(value, new Meter()), left: evaluation.meter };
  } catch (error) {
    const { kind, message, place } = toFault(error);
    return { result: kind === "limit" ? kind : [message, place?.start] };
  }
}

property(
  "data within a program reads as the grammar has it, and costs no more",
  [DOCUMENTS, fc.nat(), fc.constantFrom(3, 4, 512, 512)],
  (document, seed, depth) => {
    const random = randomSource(seed);
    const data = sourceOf(document).replace(
      /"(?:[^"\\]|\\.)*":?|[\]},]|[-+.\w]+/g,
      (token) =>
        random.pick([
          ...Array(12).fill(token),
          ...[` ${token}\n`, `${token}// ] "\r`, `,${token}`, `${token} + 1`],
          ...token.endsWith(":") ? ["a:", "if:", "_b2:", "true:", "a :"] : [],
          ...token.endsWith(":")
            ? ["a:", "a:", "a:", '"\\ud83d\\ude00":']
            : ["x", "010", "1_0", "-1"],
        ]),
    );
    const whole = `let x = 1; {a: [${data}], b: [[${data}, x], {c: ${data}}]}`;
    const plain = `let x = 1; [[${sourceOf(document)}], x]`;
    for (const text of [whole, plain, mutate(random, plain), randomProgram(random)]) {
      const short = evaluated(text, depth, (source, evaluation) => evaluation.run(source));
      const long = evaluated(
        text,
        depth,
        (source, evaluation) =>
          runProgram(parseProgram(source, evaluation.meter), source, evaluation),
      );
      if (long.result === "limit" && !short.left) continue;
      assert.deepEqual(short.result, long.result, text);
      if (text[0] !== "l" || !long.left) continue;
      assert(short.left.steps >= long.left.steps && short.left.memory >= long.left.memory, text);
    }
  },
);

const LONG_TEXTS = fc.tuple(fc.nat(4200), TEXTS).map(([n, end]) => "a".repeat(n) + end.repeat(9));

property(
  "the JSON writer writes what JSON.stringify does",
  [fc.array(fc.oneof(TEXTS, LONG_TEXTS, fc.integer(), fc.record({ a: fc.array(TEXTS) })))],
  (list) => {
    assert.equal(render(JSON.stringify(list)), JSON.stringify(list, null, 2) + "\n");
    assert.equal(outcome(JSON.stringify(list)), JSON.stringify(list));
  },
  300,
);

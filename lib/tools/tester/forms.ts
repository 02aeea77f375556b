// Tells which of the three forms a test has, or why it has none.
import { Fault, type Place } from "../../diagnostics/fault.ts";
import { closest } from "../../diagnostics/suggest.ts";
import { code } from "../../diagnostics/wording.ts";
import { safeTextOf } from "../../origins/history.ts";
import { keyOriginAt, type Origin, partOriginAt } from "../../origins/origin.ts";
import { mention } from "../../origins/problems.ts";
import { Dict } from "../../values/dict.ts";
import type { Meter } from "../../values/meter.ts";
import { kindOf } from "../../values/preview.ts";
import { Callable, type Value } from "../../values/value.ts";
import { isCollection } from "../explain/leaves.ts";

export type Test =
  | { form: "condition"; run: Callable }
  | { form: "equals"; run: Callable; expected: Value }
  | { form: "fails"; run: Callable; text: string };

export const TEST_KEYS: readonly string[] = ["run", "equals", "fails"];

const FORMS = "a test is `\\_ -> CONDITION`, `{run: \\_ -> X, equals: Y}` or " +
  '`{run: \\_ -> X, fails: "TEXT"}`';

/** The test that a value is, or `undefined` if it is malformed. */
export function testOf(value: Value): Test | undefined {
  if (value instanceof Callable) return { form: "condition", run: value };
  if (!(value instanceof Dict) || value.keys.length !== 2) return undefined;
  const [run, expected, text] = TEST_KEYS.map((key) => value.values[value.keys.indexOf(key)]);
  if (!(run instanceof Callable)) return undefined;
  if (expected !== undefined) return { form: "equals", run, expected };
  return typeof text === "string" ? { form: "fails", run, text } : undefined;
}

/** A fault of the tester's own. Its words must have had their secrets taken out. */
export function faultAt(place: Place, message: string, help?: string): Fault {
  return new Fault("eval", message, { help, quotesNothing: true }).at(place.source, place);
}

/** A scalar with its text, and a list, a dict or a secret by its kind. */
export function described(origin: Origin): string {
  const { value, variable } = origin;
  if (variable) return `${safeTextOf(origin)}, of type ${kindOf(value)}`;
  return isCollection(value) ? `a ${kindOf(value)}` : mention(origin);
}

/** Says what is wrong with a value that `testOf` has refused. */
export function whyMalformed(test: Origin, meter: Meter): Fault {
  const { value, place } = test;
  if (!(value instanceof Dict)) {
    const help = typeof value === "boolean" ? "put `\\_ ->` before the condition" : FORMS;
    return faultAt(place, `expected a test, but this is ${described(test)}`, help);
  }
  const { keys, values } = value;
  const unknown = keys.findIndex((key) => !TEST_KEYS.includes(key));
  if (unknown >= 0) {
    const key = keyOriginAt(test, unknown, meter);
    const meant = !key.variable && closest(keys[unknown], TEST_KEYS);
    const help = meant ? `did you mean ${code(meant)}?` : FORMS;
    return faultAt(key.place, `a test cannot have the key ${safeTextOf(key)}`, help);
  }
  if (!keys.includes("run")) return faultAt(place, "this test has no `run`", FORMS);
  if (keys.length !== 2) {
    return faultAt(place, "a test with `run` needs exactly one of `equals` and `fails`", FORMS);
  }
  const isCallable = values[keys.indexOf("run")] instanceof Callable;
  const part = partOriginAt(test, keys.indexOf(isCallable ? "fails" : "run"), meter);
  const [demand, help] = isCallable
    ? ["`fails` must be a text", 'write a part of the message, or "" for any error']
    : ["`run` must be a function", "put `\\_ ->` before the expression"];
  return faultAt(part.place, `${demand}, but this is ${described(part)}`, help);
}

export function notADictOfTests(result: Origin): Fault {
  const message = `expected a dict from name to test, but the file gives ${described(result)}`;
  return faultAt(result.place, message, 'write one as `{"adds up": \\_ -> 1 + 1 == 2}`');
}

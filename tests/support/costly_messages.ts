// Small inputs whose errors could cost far more than their evaluation. Each gives how it is run, its
// source and its modules, and must end quickly under the limits of the sandbox's recipe.
import { check } from "../../lib/tools/syntax.ts";
import { fromStr, memoryLoader, RyanError } from "../../mod.ts";

const limits = {
  steps: 1e6,
  memory: 32 << 20,
  depth: 64,
  input: 1 << 20,
  output: 1 << 20,
};

const times = (count, make, separator = ",") =>
  Array.from({ length: count }, (_, at) => make(at)).join(separator);
const name = (letter, at) => letter.repeat(42) + String(at).padStart(6, "0");
const definitions = `"definitions":{${times(2000, (at) => `"${name("a", at)}":true`)}}`;
const padding = `"pad":[${times(100_000, () => "1")}]`;

export const COSTLY_MESSAGES = {
  "one outline for each import": () => [
    "evaluate",
    `[${
      times(100, (at) => `(with_defaults import "s.json" as schema {refs: {"${at}": "a"}}) {}`)
    }]`,
    { "s.json": `{"properties":{"b":{"default":1},"c":{"type":1}},${padding}}` },
  ],
  "a malformed CRD, imported again and again": () => [
    "evaluate",
    `[${times(3000, () => 'import "s.json" as kubernetes or 0')}]`,
    {
      "s.json":
        `{"kind":"CustomResourceDefinition","apiVersion":"apiextensions.k8s.io/v1","spec":5,${padding}}`,
    },
  ],
  "long keys in the problems' paths": () => [
    "evaluate",
    `let s = (pad_start [450000, "\\u0001"]) ""; let x: ${"{".repeat(10)}[null]${
      "}".repeat(10)
    } = ` +
    `${"{(s): ".repeat(10)}range [0, 20]${"}".repeat(10)}; x`,
  ],
  "a suggestion for each wrong pointer": () => [
    "evaluate",
    `[${times(1000, (at) => `import "s.json#/definitions/${name("b", at)}" as schema or 0`)}]`,
    { "s.json": `{${definitions}}` },
  ],
  "a suggestion for each failing module": () => [
    "evaluate",
    `[${times(500, (at) => `import "m${at}.ryan" or 0`)}]`,
    Object.fromEntries([
      ["d.ryan", `{${times(2000, (at) => `${name("a", at)}:1`)}}`],
      ...Array.from(
        { length: 500 },
        (_, at) => [`m${at}.ryan`, `(import "d.ryan").${name("b", at)}`],
      ),
    ]),
  ],
  "a suggestion for each unknown name": () => [
    "check",
    `${times(2000, (at) => `let ${name("a", at)} = 1;`, "")}[${times(100, (at) => name("b", at))}]`,
  ],
  "a long host in a reference": () => [
    "evaluate",
    'let S = import "s.json" as schema; 1 # S',
    {
      "s.json": `{"$ref": "http://${
        times(300_000, (at) => String.fromCharCode(0x4e00 + at % 20_000), "")
      }/"}`,
    },
  ],
  "a finding for each entry": () => ["check", `{${times(249_000, () => "a:1")}}`],
};

/** Gives the value, the findings or the error of one of those, as JSON. */
export function runCostly(name) {
  const [how, source, modules = {}] = COSTLY_MESSAGES[name]();
  try {
    const options = { limits, loader: memoryLoader(modules) };
    return JSON.stringify((how === "check" ? check : fromStr)(source, options));
  } catch (error) {
    if (error instanceof RyanError) return JSON.stringify(error);
    throw error;
  }
}

// One mistake gets the same problems and the same help from a type, from a pattern, from the analysis
// and from the schema that is exported from the type.
import assert from "node:assert/strict";
import { startEvaluation } from "../../lib/api/session.ts";
import { Source } from "../../lib/diagnostics/source.ts";
import { LIBRARIES } from "../../lib/eval/runtime/loaded_libraries.ts";
import { textOfChunks } from "../../lib/formats/common/byte_buffer.ts";
import { renderValue } from "../../lib/formats/output.ts";
import { jsonSchemaOf } from "../../lib/tools/json_schema/json_schema.ts";
import { check } from "../../lib/tools/syntax.ts";
import { fromStr, memoryLoader, RyanError } from "../../mod.ts";
import { randomSource } from "../support/programs.ts";

function schemaOf(types) {
  const evaluation = startEvaluation({}, LIBRARIES);
  const { meter, notices } = evaluation;
  const type = evaluation.run(new Source("types.ryan", `${types} T`));
  const schema = jsonSchemaOf(type, meter, notices, () => false);
  return textOfChunks(renderValue(schema, { format: "json" }, meter));
}

function helpsOfRun(source, options) {
  try {
    fromStr(source, options);
    return [];
  } catch (error) {
    if (!(error instanceof RyanError) || error.problems.length === 0) throw error;
    return error.problems.map(({ path, help }) => [path.join("."), help]);
  }
}

/** The path and the help of each problem, from each of the four. `types` must define `T`. */
function helpsOf(types, value, pattern = "x: T") {
  const loader = memoryLoader({ "s.json": schemaOf(types), "v.ryan": value });
  const [byType, byPattern, bySchema] = [
    `${types} let x: T = import "v.ryan";`,
    `${types} let ${pattern} = import "v.ryan";`,
    'let S = import "s.json" as schema; let x: S = import "v.ryan";',
  ].map((source) => helpsOfRun(source, { loader }).sort());
  // An unknown part keeps the analysis from seeing a constant. Only a literal can lack quotes.
  const partlyKnown = byType.some(([, help]) => /quotes/.test(help))
    ? value
    : value.replaceAll("1000", "n");
  const byAnalysis = check(`${types} let n: int = 1000; let x: T = ${partlyKnown}; [x, n]`)
    .map(({ origins: { problems: [{ path, help }] } }) => [path.join("."), help]).sort();
  return { byType, byPattern, bySchema, byAnalysis };
}

function assertAlike(helps, expected, context) {
  for (const [engine, found] of Object.entries(helps)) {
    assert.deepEqual(found, expected, `${engine}: ${JSON.stringify(found)}\n${context}`);
  }
}

Deno.test("the usual mistakes get one problem each, with the same help from all four", () => {
  const step = "type Run = {run: text, n?: int}; type Uses = {uses: text}; type T = Run | Uses;";
  const app = "type T = {name: text, spec: {replicas: int, size?: int}};";
  const appPattern = "{name: text, spec: {replicas: int, size: int = 1}}";
  const cases = [
    [step, '{rnu: "make", n: 1000}', "", 'did you mean "run"?'],
    [
      app,
      '{name: "a", replicas: 1, spec: {size: 1000}}',
      "",
      'it belongs one level down, in "spec"',
    ],
    [app, '{spec: {name: "a", replicas: 1000}}', "spec", 'it belongs one level up, beside "spec"'],
    [
      app,
      '{name: "a", spec: {replicas: "3", size: 1000}}',
      "spec.replicas",
      "write 3, without quotes",
    ],
    [app, "{name: 1, spec: {replicas: 1000}}", "name", "a text needs quotes"],
    [app, '{nmae: "a", spec: {replicas: 1000}}', "", 'did you mean "name"?'],
  ];
  for (const [types, value, path, help] of cases) {
    assertAlike(
      helpsOf(types, value, types === app ? appPattern : undefined),
      [[path, help]],
      value,
    );
  }
});

const KEYS = "image replicas timeout labels volumes command address channel weight".split(" ");
const WORDS = ["debug", "warning", "production", "staging"];

/** A random type, as its text and a value of it. Its named parts are added to `aliases`. */
function randomType(random, aliases, depth) {
  const { pick } = random;
  const inner = () => randomType(random, aliases, depth - 1);
  function record(tag) {
    const keys = KEYS.filter(() => pick([true, false, false])).slice(0, 3);
    const fields = keys.map((key) => [key, pick(["", "", "?"]), ...inner()]);
    if (tag) fields.push(tag);
    return [
      `{${[
        ...fields.map(([key, mark, type]) => `${key}${mark}: ${type}`),
        ...pick([[], [], [".."]]),
      ]}}`,
      Object.fromEntries(fields.map(([key, , , value]) => [key, value])),
    ];
  }
  const tagged = (tag) => record(["kind", "", `"${tag}"`, tag]);
  const keyed = (key) => record([key, "", "text", "a"]);
  const either = (a, b) => [`${a[0]} | ${b[0]}`, pick([a, b])[1]];
  const scalars = [
    () => ["int", 1000],
    () => ["text", "a"],
    () => ["bool", true],
    () => ["?int", 1000],
    () => ["int where {min: 1}", 1000],
    () => ['text where {pattern: "^a+$"}', "a"],
    () => [WORDS.map((word) => `"${word}"`).join(" | "), pick(WORDS)],
  ];
  const collections = [
    () => record(),
    () => record(),
    (part = inner()) => [`[${part[0]}]`, [part[1]]],
    (part = inner()) => [`{${part[0]}}`, { any: part[1] }],
    () => either(tagged("Service"), tagged("Deployment")),
    () => either(keyed("script"), keyed("workflow")),
  ];
  const [type, value] = pick(depth > 0 ? [...collections, ...collections, ...scalars] : scalars)();
  if (pick([true, true, false]) && !type.startsWith('"')) return [type, value];
  aliases.push(`type N${aliases.length} = ${type};`);
  return [`N${aliases.length - 1}`, value];
}

/** Makes one mistake in a value, in place. */
function spoil(root, { pick }) {
  const holders = [root];
  for (const holder of holders) {
    holders.push(...Object.values(holder).filter((part) => typeof part === "object"));
  }
  const [holder, key] = pick(
    holders.flatMap((holder) => Object.keys(holder).map((key) => [holder, key])),
  );
  const part = holder[key];
  const swapped = (word) => word[0] + word[2] + word[1] + word.slice(3);
  const move = (to, name) => {
    delete holder[key];
    to[name] = part;
  };
  const isKey = !Array.isArray(holder);
  const others = holders.filter((other) =>
    !Array.isArray(other) && other !== part && !(key in other) &&
    (Object.values(other).includes(holder) || Object.values(holder).includes(other))
  );
  pick([
    () => holder[key] = pick(["3", 0, null, "true", [], "zzz"]),
    ...typeof part === "string" && part.length > 3 ? [() => holder[key] = swapped(part)] : [],
    ...isKey ? [() => move(holder, swapped(key)), () => delete holder[key]] : [],
    ...isKey && others.length > 0 ? [() => move(pick(others), key)] : [],
  ])();
}

Deno.test("a generated type explains a mistake as its exported schema does", () => {
  const random = randomSource(29);
  const runs = Number(Deno.env.get("RUNS") ?? 600);
  let refused = 0;
  for (let run = 0; run < runs; run++) {
    const aliases = [];
    const [type, value] = randomType(random, aliases, 3);
    const [types, document] = [`${aliases.join(" ")} type T = {setting: ${type}};`, {
      setting: value,
    }];
    spoil(document, random);
    const source = JSON.stringify(document);
    const helps = helpsOf(types, source);
    assertAlike(helps, helps.bySchema, `${types}\n${source}\n${JSON.stringify(helps.bySchema)}`);
    refused += Number(helps.bySchema.length > 0);
  }
  assert(refused > runs / 2);
});

import assert from "node:assert/strict";
import { Ajv2020 } from "ajv/dist/2020.js";
import { startEvaluation } from "../../lib/api/session.ts";
import { Source } from "../../lib/diagnostics/source.ts";
import { LIBRARIES } from "../../lib/eval/runtime/loaded_libraries.ts";
import { toData } from "../../lib/formats/javascript/to_data.ts";
import { Aliases } from "../../lib/tools/aliases/aliases.ts";
import { jsonSchemaOf } from "../../lib/tools/json_schema/json_schema.ts";
import { declarationsOf } from "../../lib/tools/typescript/declarations.ts";
import { memoryLoader } from "../../mod.ts";
import { folderWith, run } from "../support/harness.ts";

/** What `ryan types` and `ryan schema` make of a type `T` around the imported schema `S`. */
function written(schema, definition = "S") {
  const loader = memoryLoader({ "s.json": JSON.stringify(schema) });
  const evaluation = startEvaluation({ loader }, LIBRARIES);
  const { meter, notices } = evaluation;
  const source = new Source("t.ryan", `let S = import "s.json" as schema; type T = ${definition};`);
  const types = new Aliases(source, evaluation).evaluate(["T"]);
  return {
    typescript: declarationsOf(types, {}, meter),
    schema: toData(jsonSchemaOf(types.get("T"), meter, notices), meter, "result"),
  };
}

const ref = (name) => ({ $ref: `#/definitions/${name}` });
const record = (properties, more) => (
  { type: "object", properties, additionalProperties: false, ...more }
);

Deno.test("a stranger's names and descriptions stay text, and its types stay apart", async () => {
  const titles = [
    "class",
    "T",
    "a b",
    "a-b",
    "1",
    "日本",
    "X = 1; evil()",
    "a/b~%",
    "string",
    "Array",
  ];
  const description = "*/ evil() /*\n@ts-expect-error\u2028evil()";
  const { typescript, schema } = written(record(Object.fromEntries(
    titles.map((title, at) => [
      `"k${at}"\n`,
      record({ n: { const: `v${at}`, description }, up: { $ref: "#" } }, { title, description }),
    ]),
  )));
  const value = (at, n) => ({ [`"k${at}"\n`]: { up: { [`"k${at}"\n`]: { n } } } });
  const accepts = new Ajv2020({ strict: true }).compile(schema);
  const uses = titles.map((_, at) => {
    assert(accepts(value(at, `v${at}`)) && !accepts(value(at, "other")), titles[at]);
    return `(${JSON.stringify(value(at, `v${at}`))}) satisfies T;
      // @ts-expect-error
      (${JSON.stringify(value(at, "other"))}) satisfies T;\n`;
  });
  assert.match(typescript, /\*\\\/ evil\(\)/);
  using folder = folderWith({ "use.ts": typescript + uses.join("") });
  const { code, stderr } = await run(Deno.execPath(), ["check", "use.ts"], { cwd: folder.root });
  assert.equal(code, 0, stderr);
});

Deno.test("imported types are written in linear size, however they share or nest", () => {
  const links = {
    doubling: (next) => record({ a: next, b: next }),
    "doubling lists": (next) => ({ type: "array", items: [next, next], additionalItems: next }),
    "a chain of lists": (next) => ({ type: "array", items: next }),
  };
  for (const [name, link] of Object.entries(links)) {
    const count = 1000;
    const definitions = Object.fromEntries(
      Array.from({ length: count }, (_, n) => [`d${n}`, link(ref(`d${(n + 1) % count}`))]),
    );
    const { typescript, schema } = written({ ...ref("d0"), definitions });
    assert(count < typescript.length && typescript.length < 100 * count, name);
    assert(JSON.stringify(schema).length < 300 * count, name);
  }
});

Deno.test("an imported type may stand in a program's own, and at the top allows $schema", () => {
  const node = record({ next: { $ref: "#" }, n: { type: "integer", default: 1 } });
  const top = new Ajv2020({ strict: true }).compile(written(node).schema);
  assert(top({ $schema: "s", next: { n: 1 } }) && !top({ next: { $schema: "s" } }));
  const { schema } = written(node, "{all: [S] where {unique: true}, one: S where {min_length: 1}}");
  const accepts = new Ajv2020({ strict: true }).compile(schema);
  assert(accepts({ all: [{}], one: {} }) && !accepts({ all: [{ n: "1" }], one: {} }));
});

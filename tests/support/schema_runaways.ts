// Hostile schemas. Each case is a schema and a program, in which `T` is that schema's type.
const numbered = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const to = (n) => ({ $ref: `#/$defs/d${n}` });

/** Each definition is made from a reference to the next. */
function chain(length, link, last) {
  const $defs = Object.fromEntries(numbered(length, (n) => [`d${n}`, link(to(n + 1))]));
  return { allOf: [to(0)], $defs: { ...$defs, [`d${length}`]: last } };
}

const MANY = "range [0, 100000]";
const forever = (work) => `let r = ${MANY}; [0 for _ in r for i in r if (${work}) == null]`;
const long = (text, doublings) => `let x = "${text}"; ${"let x = x + x;".repeat(doublings)}`;
const TEST = (value) => `let v: T = ${value}; 0`;

/** `size` is about the number of parts in the large ones. */
export const schemaRunaways = (size) => ({
  "doubling references": [chain(60, (next) => ({ allOf: [next, next] }), true), "1 # T"],
  "doubling options": [chain(60, (next) => ({ anyOf: [next, next] }), false), "1 # T"],
  "doubling options, explained": [
    { allOf: [false, to(0)], $defs: chain(60, (next) => ({ oneOf: [next, next] }), false).$defs },
    TEST("{}"),
  ],
  "doubling defaults": [
    chain(
      60,
      (next) => ({ properties: { a: { ...next, default: {} }, b: { ...next, default: {} } } }),
      {},
    ),
    "{} |> with_defaults T",
  ],
  "a long chain of references": [chain(size, (next) => next, true), "1 # T"],
  "deep allOf": [`${'{"allOf":['.repeat(size)}true${"]}".repeat(size)}`, "1 # T"],
  "a deep value": [
    { items: { $ref: "#" } },
    `let wrap [x, _] = [x]; (${MANY} |> fold [wrap, 0]) # T`,
  ],
  "a shared value": [
    { items: { $ref: "#" } },
    `let x = [1]; ${"let x = [x, x];".repeat(60)} x # T`,
  ],
  "a huge enum of dicts": [{ enum: numbered(size, (n) => ({ n })) }, forever("{n: -i} # T")],
  "a huge enum of texts, explained": [
    { items: { enum: numbered(size, (n) => `some-long-name-${n}`) } },
    TEST(`[\`some-lung-name-\${i}\` for i in ${MANY}]`),
  ],
  "many options, explained": [
    { anyOf: numbered(size, (n) => ({ required: [`k${n}`], properties: { a: { const: n } } })) },
    TEST("{a: 0, b: 1}"),
  ],
  "many keys, explained": [
    { required: numbered(size, (n) => `wanted-${n}`), additionalProperties: false },
    TEST(`{\`wonted-\${i}\`: 0 for i in ${MANY}}`),
  ],
  "unique items": [
    { uniqueItems: true },
    `let x = [[i * 1.0] for i in ${MANY}]; ${forever("x # T")}`,
  ],
  "a backtracking pattern": [{ pattern: "^(a+)+$" }, long("a", 20) + forever('(x + "!") # T')],
  "a look-ahead at every position": [{ pattern: "(?=a*b)a" }, long("a", 20) + "x # T"],
  "doubling look-aheads": [{ pattern: `^${"(?:(?=a)|(?!b))".repeat(60)}` }, '"a" # T'],
  "long repeats": [{ pattern: "a{20000}".repeat(600) }, '"a" # T'],
  "many patterns": [
    { patternProperties: Object.fromEntries(numbered(size, (n) => [`^\\p{L}{900}${n}`, true])) },
    "{a: 1} # T",
  ],
  "formats of long texts": [
    { anyOf: ["uri", "email", "time", "ipv4"].map((format) => ({ format })) },
    long("a.", 20) + forever("x # T"),
  ],
  "huge multiples": [{ multipleOf: 5e-324 }, forever("1e308 # T")],
  "nested ids": [
    `${`{"$id":"${"a".repeat(size)}/","not":`.repeat(400)}{"$ref":"b"}${"}".repeat(400)}`,
    "1 # T",
  ],
});

/** The program and the file of a case. */
export function schemaRunawayFiles([schema, program], path = "schema.json") {
  return {
    source: `let T = import ${JSON.stringify(path)} as schema; ${program}`,
    text: typeof schema === "string" ? schema : JSON.stringify(schema),
  };
}

import assert from "node:assert/strict";
import { z } from "zod";
import { BUILTINS } from "../../lib/builtins/catalog.ts";
import { censorQuotes, markQuote } from "../../lib/diagnostics/quotes.ts";
import { Source } from "../../lib/diagnostics/source.ts";
import { Origin } from "../../lib/origins/origin.ts";
import { censorOf, TypeSecrets } from "../../lib/origins/secrets.ts";
import { Meter } from "../../lib/values/meter.ts";
import { memoryLoader, native, render, RyanError } from "../../mod.ts";
import { renderGolden } from "../support/golden_programs.ts";
import { assertGoldenCases, errorOf, failure, folderWith, ryan } from "../support/harness.ts";
import { randomProgram, randomSource } from "../support/programs.ts";

Deno.test("golden/secrets.txt", () =>
  assertGoldenCases("secrets.txt", (input) => String(errorOf(() => renderGolden(input)))));

const CANARY = /hunter2|7654321/i;
const loader = memoryLoader({
  "env:TEXT": "hunter2",
  "env:INT": "7654321",
  "env:DATA": '{"hunter2": [7654321, "hunter2"], "a": "hunter2"}',
  "env:SCHEMA": '{"properties": {"a": {"default": "hunter2"}}}',
  "env:CODE": 'type T = "hunter2" | {hunter2: int}; {T, hunter2: \\7654321 -> "hunter2" + 1}',
});
const SECRETS = `let s = import "env:TEXT" as text; let n = parse_int (import "env:INT" as text);
  let d = import "env:DATA" as json; let c = import "env:CODE";\n`;

const leaky = native("x", (x) => {
  throw new Error(`cannot use ${JSON.stringify(x)}`);
});
const builtins = { leaky, later: native("x", (x) => native("_", () => leaky.run(x))) };

/** Fails if anything that the host hears of the program has a secret. Tells whether it failed. */
function assertKeepsSecrets(source, options = {}) {
  const heard = [];
  const hear = (what) => heard.push(String(what), JSON.stringify({ ...what, cause: 0 }));
  try {
    render(source, { loader, builtins, onWarning: hear, onNotice: hear, ...options });
  } catch (error) {
    if (!(error instanceof RyanError)) throw error;
    hear(error);
    heard.push(error.stack);
  }
  assert.doesNotMatch(heard.join("\n"), CANARY, source);
  assert.doesNotMatch(heard.join("\n"), /\\u\{?dc0/, source);
  return heard.length > 0;
}

const OPERANDS = [
  "s",
  "n",
  "-n",
  "d",
  "[s, n]",
  "[n, n]",
  "[s, s]",
  "{(s): 1}",
  "`(${s}`",
  "1",
  '"a"',
  "[[s], 1]",
];

Deno.test("no built-in quotes a value from a variable", () => {
  for (const [name, { takes }] of BUILTINS) {
    const isCurried = takes.length > 1;
    // What these two say is the program's own.
    if (name === "fail" || name === "assert") continue;
    const firsts = isCurried ? [...OPERANDS, "(\\_ -> s)"].map((a) => `(${name} (${a}))`) : [name];
    const seconds = isCurried
      ? ["s", "d", "[s, n]", '"a"']
      : [...OPERANDS, "`${s} = [`", "`a: *${s}`"];
    for (const first of firsts) {
      for (const second of seconds) assertKeepsSecrets(`${SECRETS}${first} (${second})`);
    }
  }
});

Deno.test("no built-in quotes a secret that a function has given it", () => {
  const secrets = [
    'import "env:TEXT" as text',
    'import "env:DATA" as json',
    "[s]",
    "[[n], s]",
    "n",
  ];
  for (const result of secrets) {
    // The function hides the secret from its own origin, and from its first call.
    const f = `(\\x -> if x == 1 then "a" else ${result})`;
    const uses = [...BUILTINS.keys()].flatMap((name) => [
      `[2, 1] |> ${name} ${f}`,
      `[2, 1] |> ${name} [${f}, 0]`,
      `[2] |> ${name} [[0], ${f}]`,
    ]).filter((use) => !/fail|assert/.test(use));
    const types = [`int where ${f}`, `{a: int = 2} where ${f}`, `[int where ${f}]`];
    for (const value of ["2", "{}", "[1, 2]"]) {
      uses.push(...types.map((type) => `type T = ${type}; ${value} |> with_defaults T`));
    }
    for (const use of uses) assertKeepsSecrets(SECRETS + use);
  }
  const error = failure('[1] |> filter (\\_ -> import "env:TEXT" as text)', { loader });
  assert.match(error.message, /got text <env:TEXT>$/);
});

const MISTAKES = [
  ..."s + 1; n * 9223372036854775807; -s; not s; s as int; s.a; d.b; d[s][n]; [1][n]; {a: 1}[s]; {(s): 1}.a"
    .split("; "),
  ..."s 1; 1 |> s; {...s}; {...[s]}; {(n): 1}; [x for x in n]; if s then 1 else 2; 1 # s; 1 in s"
    .split("; "),
  "(n * 1e300) as int",
  "let x: {int} = d; x",
  "let x: {a: text} = {(s): 1}; x",
  "let x: {hunter: text} = {(s): 1}; x",
  'let x: "hunter" = s; x',
  "let [x] = [s, n]; x",
  "let {x: int = s} = {}; x",
  "let x: s = 1; x",
  "let f 1 = 1; let f {} = 2; f d",
  "let x: text where {min_length: 12} = s; x",
  "let x: [any] where {unique: true} = [s, s]; x",
  "let x: int where {min: n} = 1; x",
  "let x: ?int where {min: n} = []; x",
  'let x: text where {pattern: s} = ""; x',
  "type P = text where {pattern: s}; let x: ?P = 1; x",
  'let x: "a" | text where {pattern: s} = "b"; x',
  "type T = int where {min: n, max: 1};",
  "type T = int where {min: s};",
  "type T = int where {(s): 1};",
  "type T = int where {min: n}; fmt T + 1",
  "type T = int where {min: n}; T + 1",
  "type T = int where {min: n}; type U = {...T};",
  "let x: [text where (\\p -> `bad ${p}`)] = [s]; x",
  "let x: int where (\\_ -> s) = 1; x",
  "let x: int where (\\_ -> [s]) = 1; x",
  "let x: {any where (\\p -> p + 1 > 0)} = {a: 1, b: s}; x",
  "[s] # (type T = [any where (\\p -> p.a)]; T)",
  "let x: c.T = 1; x",
  "(values c)[1] n",
  "(values c)[1] 1",
  "{(s): 1 / 0}",
  "{(s): {f: len}}",
  "leaky s",
  "[s] |> map leaky",
  "(later s) 1",
  '"ab" |> replace_matches [`(?P<${s}>a)`, `\\${${s}}`]',
];

Deno.test("no error, warning or notice quotes a value from a variable, with or without origins", () => {
  assert(
    !assertKeepsSecrets(`let _ = [n + 1 for n in range [0, 5000]]; ${SECRETS}`, {
      limits: { memory: 600_000 },
    }),
  );
  for (const mistake of MISTAKES) {
    const source = SECRETS + mistake;
    assert(assertKeepsSecrets(source), mistake);
    // Too little for the second run.
    const spender = "let _ = [n + 1 for n in range [0, 5000]];";
    assert(assertKeepsSecrets(spender + source, { limits: { memory: 600_000 } }), mistake);
    const inner = {
      resolve: loader.resolve,
      load: (name) => name === "m" ? source : loader.load(name),
    };
    assertKeepsSecrets('import "m" or 0', { loader: inner });
  }
  for (const format of ["toml", "text", "yaml-stream"]) {
    assert(assertKeepsSecrets(`${SECRETS}{(s): null}`, { format }));
  }
});

Deno.test("no error of a random program quotes a value from a variable", () => {
  const random = randomSource(23);
  for (let n = 0; n < 1500; n++) {
    const program = randomProgram(random).replace(
      /^.*\n/,
      (prelude) =>
        `${prelude}let a = ${random.pick(OPERANDS)}; let b = ${random.pick(OPERANDS)};\n`,
    );
    if (!/\b(fail|assert)\b/.test(program)) assertKeepsSecrets(SECRETS + program);
  }
});

Deno.test("a validator's message is withheld only if it may quote a secret", () => {
  const schema = z.strictObject({
    port: z.number(),
    pw: z.string().refine(() => false, { error: ({ input }) => `weak: ${input}` }),
    name: z.string(),
  });
  const error = failure(`${SECRETS}{port: "80", pw: s, (s): 1}`, { loader, schema });
  assert.doesNotMatch(String(error) + JSON.stringify(error.problems), CANARY);
  assert.deepEqual(error.problems.map(({ message, file, line }) => [message, file, line]), [
    ["Invalid input: expected number, received string", "<input>", 3],
    ["…", "env:TEXT", undefined],
    ["Invalid input: expected string, received undefined", "<input>", 3],
    ["…", "env:TEXT", undefined],
  ]);
});

Deno.test("a validator's path holds no secret, even where it leads to nothing", () => {
  const cases = [
    ["{admin: s, users: {}}", ["users", "hunter2"], ["users", "…"]],
    ["{admin: base64 s, users: {}}", ["users", "aHVudGVyMg=="], ["users", "…"]],
    ["{url: s}", ["url", "hunte"], ["url", "…"]],
    ["{(`${n}`): 1}", [7654321], ["…"]],
    ["{(s): {}}", ["hunter2"], ["<env:TEXT>"]],
    ["{a: s, b: {}}", ["b", "port"], ["b", "port"]],
  ];
  for (const [source, path, shown] of cases) {
    const validate = () => ({ issues: [{ message: "wrong", path }] });
    const schema = { "~standard": { version: 1, vendor: "test", validate } };
    const error = failure(SECRETS + source, { loader, schema });
    assert.deepEqual(error.problems[0].path, shown, source);
    assert.doesNotMatch(JSON.stringify(error) + error, /hunte|7654321/i, source);
  }
});

Deno.test("the command keeps the secrets of -e", async () => {
  using folder = folderWith({
    "main.ryan": '{pw: import "env:PW" as text}',
    "files.ryan": '{`../${import "env:PW" as text}`: 1}',
    "schema.ryan": "type T = {pw: text where (\\p -> `bad ${p}`)};",
    "bound.ryan": 'let pattern = import "env:PW" as text; type T = {pw: text where {pattern}};',
    "a.json": '{"pw": ""}',
  });
  const lines = [
    "validate schema.ryan main.ryan",
    "validate --json schema.ryan main.ryan",
    "validate bound.ryan a.json",
    "files.ryan --multi out",
  ];
  await Promise.all(lines.map(async (line) => {
    const args = [...line.split(" "), "-e", "PW=hunter2"];
    const { code, stdout, stderr } = await ryan(args, { cwd: folder.root, allow: ["-A"] });
    assert.equal(code, 1, line);
    assert.doesNotMatch(stdout + stderr, CANARY, line);
  }));
});

Deno.test("a default that is from a variable stays a secret", () => {
  const programs = [
    "type T = {a: int = s};",
    "type T = {a: {int} = d};",
    "type T = {a: text = s}; let x: {a: int} = {} |> with_defaults T;",
    "type T = {a: any = d}; let x: {a: {}} = {} |> with_defaults T;",
    "type T = {a: text = s}; ({} |> with_defaults T) + 1",
    "type T = {a: text = s}; T + 1",
    "type T = {a: text = s}; (fmt T) + 1",
    "type T = [{a: text = s}]; let x: T = [1];",
    "type T = [{a: text = s}]; let x: T = 1;",
    "type T = [{a: text = s}]; type U = {...T};",
    "type T = {a: text = s} where (\\t -> t.a); let x: T = {};",
    "type T = {a: text = s} where (\\t -> t.a + 1); {} # T",
    "type T = {a: text = s} where (\\t -> t); {} # T",
    "type T = {a: text = s} where (\\_ -> false); {} |> with_defaults T",
    "type T = [{a: text = s}] where {unique: true}; let x: T = [{}, {}];",
    "type T = {a: text = s, b: [T] = [{}]} where (\\t -> t.b[0].a + 1); 1",
    "type T = {a: int = n, b?: T} where (\\t -> t.a + []); {b: {}} |> with_defaults T",
    'let S = import "env:SCHEMA" as schema; ({} |> with_defaults S).a + 1',
    'let S = import "env:SCHEMA" as schema; type T = S where (\\t -> t.a + 1); {} # T',
    'let S = import "env:SCHEMA" as schema; type T = S where (\\t -> t.a); let x: T = {};',
    "type T = {a: int = 1}; d |> with_defaults T",
    "type T = {z: int = 1, ..}; let x: {int} = d |> with_defaults T;",
  ];
  for (const program of programs) assert(assertKeepsSecrets(SECRETS + program), program);
});

Deno.test("when a secret key finds nothing, the keys that are there are still shown", () => {
  for (const other of ["prod", "hunter3"]) {
    const table = `{dev: 1, ${other}: 2}`;
    for (const source of [`${table}[s]`, `{a: ${table}} |> update [["a", s], abs]`]) {
      const { notes, help } = failure(SECRETS + source, { loader });
      assert.deepEqual([notes[0], help], [`it has "dev", "${other}"`, undefined], source);
      assertKeepsSecrets(SECRETS + source);
    }
  }
  const mixed = failure(`${SECRETS}{dev: 1, (s): 2}[\`\${n}\`]`, { loader });
  assert.equal(mixed.notes[0], 'it has "dev", <env:TEXT>');
});

Deno.test("a secret gets no suggestion, which would tell what it is close to", () => {
  for (const mistake of ['let x: "hunter" = s; x', "let x: {hunter?: int} = {(s): 1}; x"]) {
    const error = failure(`let s = import "env:TEXT" as text; ${mistake}`, { loader });
    assert.doesNotMatch(JSON.stringify(error) + error, /did you mean/, mistake);
  }
});

Deno.test("a secret stays one beside an equal value, as a key written twice, and in a call", async () => {
  const equal = 'let x: [any where (\\p -> p + 1 > 0)] = [s, "hunter" + "2"] |> reverse; x';
  assert(assertKeepsSecrets(SECRETS + equal));
  assert(assertKeepsSecrets(`${SECRETS}let x: {} = {(s): 1} + {(s): 2}; x`));
  const code = "let hunter2 f = f 1; let run f = hunter2 f; {run, hunter2}";
  const inner = memoryLoader({ "env:C": code });
  const error = failure('(import "env:C").run (\\x -> x.a)', { loader: inner });
  assert.doesNotMatch(JSON.stringify(error), CANARY);
  const program = '{a: (import "env:C").run (\\_ -> 1 + 1)}';
  const { stdout } = await ryan(["explain", "-e", `C=${code}`, "-c", program, ".a"]);
  assert.match(stdout, /a function from env:C/);
  assert.doesNotMatch(stdout, CANARY);
});

Deno.test("the chain of an error does not quote an import that a variable makes", () => {
  const inner = memoryLoader({ "env:A": 'import "env:hunter2"', "env:hunter2": "1 + []" });
  const { frames } = failure('import "env:A"', { loader: inner });
  assert.doesNotMatch(JSON.stringify(frames), CANARY);
});

Deno.test("a secret is withheld by the role of its quote, however that is worded", () => {
  const meter = new Meter();
  const place = { source: new Source("env:PW", "", true), start: 0, end: 0 };
  const types = new TypeSecrets();
  types.noteVerdict(new Origin("hunter2", place, meter));
  types.noteBounds(new Origin(["hunter2"], place, meter), meter);
  const censor = censorOf([new Origin("hunter2", place, meter)], types);
  for (const role of ["value", "bound", "reason", "expression"]) {
    assert.doesNotMatch(censorQuotes(markQuote(role, "«HUNTER2»"), censor), CANARY, role);
  }
  assert.equal(censorQuotes(markQuote("declared", '"port"'), censor), '"port"');
});

Deno.test("a type's parts are withheld even where no variable has defined a type", () => {
  const mistakes = [
    "type P = text where {pattern: s}; let x: ?P = 1; x",
    "let x: [text where {pattern: s}] = 1; x",
    "let x: [{a: text = s}] = 1; x",
    "let x: int where (\\_ -> `no ${s}`) = 1; x",
  ];
  for (const mistake of mistakes) {
    assert(assertKeepsSecrets(`let s = import "env:TEXT" as text; ${mistake}`), mistake);
  }
});

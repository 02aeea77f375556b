// Programs that must be stopped. `deno task runaways` times them under the default limits.
import { checkRunaways } from "./check_runaways.ts";
import { COSTLY_MESSAGES, runCostly } from "./costly_messages.ts";
import { CLI, folderWith } from "./harness.ts";
import { schemaRunawayFiles, schemaRunaways } from "./schema_runaways.ts";
import { sweep } from "./token_sweep.ts";

const doubled = (first, step, times = 60) => `let x = ${first};` + `let x = ${step};`.repeat(times);
const SHARED = doubled("[1]", "[x, x]");
const SHARED_DICT = doubled("{a: 1}", "{a: x, b: x}");
const SHARED_TYPE = "type T = [int];" + "type T = (T, T);".repeat(60);
const SHARED_UNION = "type T = int;" + "type T = T | T;".repeat(60);
const DEEP = "let wrap [x, _] = [x]; let x = range [0, 100000] |> fold [wrap, 0];";
const forever = (setup, work) =>
  `${setup} let r = range [0, 100000]; [0 for _ in r for i in r if (${work}) == null]`;
const LONG = doubled('"a"', "x + x", 22);
const nested = (open, middle, close) => open.repeat(100_000) + middle + close.repeat(100_000);
const SCATTERED = String.fromCodePoint(...Array.from({ length: 15_000 }, (_, n) => 0x4e00 + 2 * n));
const LAUGHS = "a0: &a0 [1, 1]\\n" +
  Array.from({ length: 60 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]\\n`).join("");

export const RUNAWAYS = {
  "a huge range": "range [0, 9223372036854775807]",
  "many ranges": "[range [0, 1000000] for _ in range [0, 1000000]]",
  "many big ints":
    "let r = range [9007199254740992, 9007199255740992]; [n + 1 for _ in r for n in r]",
  "many floats": "let r = range [0, 100000]; [n * 0.5 for _ in r for n in r]",
  "many dicts": "let r = range [0, 100000]; [{`${a}.${b}`: 1 for _ in [0]} for a in r for b in r]",
  "a huge dict": "let r = range [0, 100000]; {`${a}.${b}`: 1 for a in r for b in r}",
  "many closures":
    "let f x = let g _ = x; g; let r = range [0, 100000]; [f n for _ in r for n in r]",
  "an idle loop": forever("", "0"),
  "straight-line comparisons": forever("", Array(200).fill("i >= i / 2").join(" and ")),
  "straight-line paths": forever(
    "let d = {a: [range [0, 100000]]};",
    Array(200).fill('d["a"][0][i]').join(" - "),
  ),
  "a doubled text": doubled('"a"', "x + x") + "x",
  "a doubled template": doubled('"é😀"', "`${x}${x}`") + "x",
  "a doubled list": doubled("[1]", "x + x") + "x",
  "a doubled spread": doubled("[1]", "[...x, ...x]") + "x",
  "a doubled escape": doubled('"\\u0001"', "fmt x") + "x",
  "a doubled replace": doubled('"aa"', '(replace ["a", x]) x') + "x",
  "shared, compared": `${SHARED} x == x`,
  "shared, searched": `${SHARED_DICT} x in [x]`,
  "shared, tested": `${SHARED} ${SHARED_TYPE} x # T`,
  "shared, formatted": `${SHARED} fmt x`,
  "shared, written": `${SHARED} x`,
  "shared dict, written": `${SHARED_DICT} x`,
  "shared, as JSON": `${SHARED} to_json x`,
  "shared, as YAML": `${SHARED_DICT} to_yaml x`,
  "shared, sorted": `${SHARED} sort [x, x]`,
  "shared, merged": `${SHARED_DICT} merge [x, x]`,
  "shared, made unique": `${SHARED_DICT} unique [x, x]`,
  "shared, traced": `${SHARED} len (trace "x") x`,
  "a shared type, compared": `${SHARED_TYPE} T == T`,
  "a shared type, formatted": `${SHARED_TYPE} fmt T`,
  "a shared union": `${SHARED_UNION} let x: T = null; x`,
  "a shared union, compared": `${SHARED_UNION} T == T`,
  "a predicate that tests itself":
    "let f g = (type T = [[any where (\\_ -> g g)]]; [[1]] # T); f f",
  "shared, with a predicate": `${SHARED} type T = [int where (\\_ -> true)]; ${
    "type T = (T, T);".repeat(60)
  } x # T`,
  "many bounds": forever("", "(type T = int where {min: i, max: i}; i # T)"),
  "many constrained types":
    "let r = range [0, 100000]; [(type T = int where {min: n}; T) for _ in r for n in r]",
  "a list, held unique": forever("type T = [int] where {unique: true};", "r # T"),
  "a text, held to its bounds": forever(
    `${LONG} type T = text where {min_length: 1, pattern: "^a*$"};`,
    "x # T",
  ),
  "many spreads": forever(
    `type A = {${Array.from({ length: 1000 }, (_, n) => `k${n}: int`)}};`,
    "(type B = {...A}; B)",
  ),
  "deep constraints": nested("\\{a: int where (", "f", ")} -> a"),
  "repeated constraints": `type T = int${nested(" where {}", "", "")}`,
  "doubled calls": "let f x = x;" + "let g = f; let f = 0; let f x = g g x;".repeat(60) + "f 1",
  "self-application": "let f g = g g; f f",
  "self-application through fold": "let f [g, _] = [1] |> fold [g, g]; f [f, 0]",
  "a deep value, written": `${DEEP} x`,
  "a deep value, compared": `${DEEP} x == x`,
  "a deep value, formatted": `${DEEP} fmt x`,
  "a run of quotes": '"'.repeat(1 << 20) + " x",
  "a run of back quotes": "`".repeat(1 << 20) + " x",
  "deep lists": nested("[", "", "]"),
  "deep dicts": nested("{a:", "1", "}"),
  "deep parentheses": nested("(", "1", ")"),
  "deep templates": nested("`${", "1", "}`"),
  "deep text blocks": nested("```\n${", "1", "}\n```"),
  "a doubled text block": doubled('"a\\nb"', "```\n  ${x}\n  ${x}\n```") + "x",
  "deep negation": nested("- not ", "1", ""),
  "deep calls": nested("fmt ", "1", ""),
  "deep conditions": nested("if ", "true", " then true else true"),
  "deep guards": nested("[1 if ", "true", "] == []"),
  "deep defaults": nested('import "a" or ', "1", ""),
  "deep blocks": nested("let a = ", "1", "; a"),
  "deep blocks in parentheses": nested("(let a = 1; ", "a", ")"),
  "deep lambdas": nested("\\a -> ", "a", ""),
  "a lambda, self-applied": "(\\f -> f f) (\\f -> f f)",
  "many lambdas": "let r = range [0, 100000]; [\\_ -> n for _ in r for n in r]",
  "large frames, kept": `let f n = if n < 0 then (${"let a = 1;".repeat(5000)} a) else \\_ -> n;` +
    "let r = range [0, 100000]; [f n for _ in r for n in r]",
  "deep defaults in patterns": nested("\\{a = ", "1", "} -> a"),
  "self-application in a default": "let f {g, a = g {g}} = a; f {g: f}",
  "deep loops": `[1 ${nested("for _ in [1] ", "", "")}]`,
  "deep patterns": `let ${nested("[", "a", "]")} = 1`,
  "deep types": `type T = ${nested("?[", "int", "]")}`,
  "deep JSON": `from_json "${nested("[", "", "]")}"`,
  "deep YAML": `from_yaml "${nested("[", "", "]")}"`,
  "YAML aliases": `len from_yaml "${LAUGHS}"`,
  "long texts, compared": forever(`${LONG} let a = x + "b"; let b = x + "b";`, "a == b"),
  "long texts, ordered": forever(`${LONG} let y = x + "b";`, "x < y"),
  "long texts, searched": forever(
    `${LONG} let y = (x |> slice [0, 9000]); let y = y + "b" + y;`,
    "y in x",
  ),
  "long keys": `${
    doubled('"a"', "x + x", 15)
  } len {\`\${x}\${n}\`: 1 for n in range [100000, 999999]}`,
  "a list, searched": forever("", "-1 in r"),
  "a list, sorted": forever("", "sort r"),
  "dicts, joined": forever("let d = {fmt n: n for n in range [0, 10000]};", "d + d"),
  "a float remainder": forever("", "1e308 % 3e-308"),
  "floats, formatted": forever("", "fmt (i * 1.1e-300)"),
  "small hashes": forever("", 'sha256 ""'),
  "small YAML": forever("", 'from_yaml to_yaml [i, "a"]'),
  "small JSON": forever("", "from_json to_json i"),
  "many expressions": forever("", '(matches `^a+${i}$`) "a"'),
  "large expressions": forever("", '(matches `${i}[ab]{1000}[cd]{1000}(a?){500}`) "a"'),
  "Unicode classes": forever("", '(matches `(?i)${i}[\\pL\\PL][b-\\x{1e900}]`) "a"'),
  "repeated Unicode classes": forever("", '(matches `^\\pL{900}${i}$`) "b"'),
  "a repeated large class": forever("", `(matches \`^[${SCATTERED}]{900}\${i}$\`) "b"`),
  "a large class in nested groups": forever(
    "",
    `(matches \`^(?:ax|by|cz)${"(".repeat(400)}[${SCATTERED}]${")".repeat(400)}\${i}$\`) "b"`,
  ),
  "a large class, matched": forever(
    `let test = matches "a[ab]{12}[${SCATTERED}]";`,
    'test (`${i * 7919 * 7919 * 7919}` |> replace ["1", "a"] |> replace_matches [`\\d`, "b"])',
  ),
  "a short Unicode match": forever("let test = matches `^\\pL+$`;", 'test "é"'),
  "a long Unicode match": forever(`${LONG} let test = matches \`^\\pL+$\`;`, "test x"),
  "repeats after flags": forever("", `(matches \`\${i}(${"[ab]".repeat(1000)})(?i){1000}\`) "b"`),
  "small matches": forever("", '(matches "^a+$") "a"'),
  "a long match": forever(doubled('"ab"', "x + x", 12), '(matches "([ab]?){300}a[ab]{20}[cd]") x'),
  "a long search": forever(doubled('"a"', "x + x", 10), '(captures "(?:a?){500}[cd]") x'),
  "many groups": forever(doubled('"(a?)"', "x + x", 10), '(captures x) "aaaa"'),
  "quadratic replacing": `${LONG} x |> replace_matches ["a*[bc]|a", ""]`,
  "small replacements": forever("", '(replace_matches ["a|(b)", "$1"]) "abab"'),
  "shared, walked": `${SHARED} (walk (\\v -> v)) x`,
  "shared, pruned": `${SHARED_DICT} prune x`,
  "shared, patched": `${SHARED_DICT} (merge_patch x) x`,
  "shared, merged by key": `${doubled("{k: 1}", "{k: 1, a: [x], b: [x]}")} (merge_by "k") [x, x]`,
  "keys that never match, merged":
    '(merge_by "k") [{a: [{k: 0.0 / 0.0}]} for _ in range [0, 100000]]',
  "shared, selected": `${SHARED_DICT} (unset [x]) [x]`,
  "shared, updated": `${
    doubled("{}", "{a: [x, x]}")
  } (set [flatten [["a", {}] for _ in range [0, 60]], 1]) x`,
  "a long path": '(set [["a" for _ in range [0, 100000]], 1]) null',
  "self-application through walk": "let f g = (walk (\\_ -> g g)) 0; f f",
  "a list, mapped": forever("", "(map (\\n -> n)) r"),
  "a list, filtered": forever("", "(filter (\\_ -> false)) r"),
  "small TOML": forever("", "from_toml to_toml {i}"),
  "shared, as TOML": `${SHARED_DICT} to_toml x`,
  "shared, as pretty JSON": `${SHARED} to_json_pretty x`,
  "shared, as a YAML stream": `${SHARED} to_yaml_stream x`,
  "shared, as text": `${SHARED} to_text x`,
  "many decimals": forever("", "[(fixed 100) 1e-300, (fixed 0) 1e308]"),
  "long affixes": forever(LONG, "x |> trim_prefix x |> trim_suffix x"),
  "a key repeated with large equal values": forever(
    "let pair = [range [0, 100000], range [0, 100000]];",
    '{"k": x for x in pair}',
  ),
  "assertions": forever("", 'assert [true, ""]'),
  "small base64": forever("", 'from_base64 base64 "a"'),

  "a deep value against a recursive type": `${DEEP} type T = int | [T]; x # T`,
  "a shared value against a recursive type": `${SHARED} type T = int | [T]; x # T`,
  "a recursive union that retries": `${doubled("{k: 3}", "{a: x, k: 2}")}
    type T = {a?: T, k: 1} | {a?: T, k: 2}; x # T`,
  "a recursive union that retries, with defaults": `${doubled("{k: 3}", "{a: x, k: 2}")}
    type T = {a?: T, k: 1 = 1} | {a?: T, k: 2}; x |> with_defaults T`,
  "defaults for a deep value": `${DEEP} type T = int | [T]; x |> with_defaults T`,
  "defaults for a shared value": `${SHARED_DICT}
    type T = {a: int | T, b?: T, c: int = 1}; x |> with_defaults T`,
  "defaults that double": `type T = {n: int = 1}; ${"type T = {a: T = {}, b: T = {}};".repeat(60)}
    {} |> with_defaults T`,
  "defaults within each other": `type T = {${
    Array.from({ length: 20 }, (_, n) => `k${n}: T = {}`)
  }}; {} |> with_defaults T`,
  "many types with defaults": forever("", "(type T = {a: int = i, b: [T] = []}; T)"),
  "many defaults for a constraint": forever(
    "type T = {a: int = 1, b?: int, c: int = 2} where {min_length: 1};",
    "{} # T",
  ),
};

const DEEP_NUMBERS = "[".repeat(500) + "1,".repeat(400_000) + "1" + "]".repeat(500);
const CONVERT = ["convert", "--from"];

/** Each of these is imported many times, from ten folders of a hundred long names. */
export const GLOB_RUNAWAYS = {
  "a glob that matches every file": "**",
  "a glob with many stars": `*/${"*a".repeat(100)}*b*`,
  "a glob with many braces": `*/${"{a,b}".repeat(60)}`,
  "a glob with nested braces": `*/${"{a,".repeat(60)}b${"}".repeat(60)}`,
  "a glob with many folders": `${"**/".repeat(300)}b`,
};

export const globRunaway = (glob) => `len [${`import all "${glob}",`.repeat(20_000)}]`;

/** Input for the tools, which may also end with an answer. */
const toolRunaways = () => ({
  "convert, many dicts": [[...CONVERT, "json"], `[${Array(2e6).fill('{"a":1,"b":"c"}')}]`],
  "convert, many comments": [[...CONVERT, "jsonc"], "//\n".repeat(1e7) + "1"],
  "convert, a long key in many aliases": [
    [...CONVERT, "yaml"],
    `a: &a {? ${"k".repeat(1e6)}: 1}\nb:\n${"- {<<: *a, c: 1}\n".repeat(1e5)}`,
  ],
  "convert, deep numbers": [[...CONVERT, "json"], DEEP_NUMBERS],
  "fmt, deep numbers": [["fmt"], DEEP_NUMBERS],
  "fmt, many comments": [["fmt"], "//\n".repeat(7e6)],
  "fmt, a string of line breaks": [["fmt"], `["${"\n".repeat(5e7)}"]`],
  "schema, a long union": [["schema"], `type T = ${"int|".repeat(150_000)}int;`],
  "schema, a long description, spread": [
    ["schema"],
    `type A = {\n/// ${"x".repeat(500_000)}\na: int}; type T = (${"{...A},".repeat(20_000)});`,
  ],
  "schema, a default that shares its parts": [["schema"], `${SHARED} type T = {a: any = x};`],
  "test, a test that never ends": [["test"], `{a: \\_ -> (${SHARED} x == x), b: \\_ -> true}`],
  "test, a shared value after a difference": [
    ["test"],
    `${SHARED} {a: {run: \\_ -> [1, x], equals: [2, x]}}`,
  ],
  "types, a long literal under many names": [
    ["types"],
    `type A = {a: "${"x".repeat(500_000)}"};` +
    Array.from({ length: 1000 }, (_, n) => `type T${n} = {...A};`).join(""),
  ],
});

/** Runs the command on standard input, and prints what that took. */
async function measure(name, command, input, mustHitLimit, mayMismatch = false) {
  if (Deno.args.length > 0 && !Deno.args.some((part) => name.includes(part))) return;
  const report =
    'addEventListener("unload", () => console.error("peak", process.resourceUsage().maxRSS));';
  const start = performance.now();
  const child = new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", "--preload", `data:text/javascript,${report}`, CLI, ...command, "-"],
    stdin: "piped",
    // `ryan test` reports a limit on standard output.
    stdout: command[0] === "test" ? "piped" : "null",
    stderr: "piped",
  }).spawn();
  await new Blob([input]).stream().pipeTo(child.stdin);
  const output = await child.output();
  const { success } = output;
  const stderr = await new Blob([output.stderr, command[0] === "test" ? output.stdout : ""]).text();
  const seconds = (performance.now() - start) / 1000;
  const gigabytes = /peak (\d+)/.exec(stderr)?.[1] / 2 ** 20;
  const end = /(\w+) limit exceeded/.exec(stderr)?.[1] ??
    ((mayMismatch && /the value is tested/.test(stderr) || success && !mustHitLimit) && "done");
  if (!end || seconds > 20 || !(gigabytes < 3)) Deno.exitCode = 1;
  const figures = `${seconds.toFixed(1).padStart(5)} s  ${gigabytes.toFixed(2)} GB`;
  console.log(`${figures}  ${end || "NOT STOPPED"}: ${name}`);
}

if (import.meta.main) {
  for (const [name, source] of Object.entries(RUNAWAYS)) await measure(name, [], source, true);
  for (const [name, [command, input]] of Object.entries(toolRunaways())) {
    await measure(name, command, input, false);
  }
  for (const [name, source] of Object.entries({ ...RUNAWAYS, ...checkRunaways(20_000) })) {
    await measure(`check, ${name}`, ["check"], source, false);
  }
  using folder = folderWith();
  for (const [name, runaway] of Object.entries(schemaRunaways(200_000))) {
    const { source, text } = schemaRunawayFiles(runaway, folder.path("schema.json"));
    folder.write("schema.json", text);
    // A case that is explained may end in that explanation.
    await measure(`imported schema, ${name}`, [], source, true, name.endsWith("explained"));
  }
  for (const [name, glob] of Object.entries(GLOB_RUNAWAYS)) {
    if (Deno.args.length > 0 && !Deno.args.some((part) => name.includes(part))) continue;
    for (let n = 0; n < 1000; n++) folder.write(`many/${n % 10}/${"a".repeat(200)}${n}`, "1");
    await measure(name, [], globRunaway(`${folder.root}/many/${glob}`), true);
  }
  for (const name of Object.keys(COSTLY_MESSAGES)) {
    if (Deno.args.length > 0 && !Deno.args.some((part) => name.includes(part))) continue;
    const start = performance.now();
    runCostly(name);
    const seconds = (performance.now() - start) / 1000;
    if (seconds > 2) Deno.exitCode = 1;
    console.log(`${seconds.toFixed(1).padStart(5)} s  under small limits, ${name}`);
  }
  if (Deno.args.length === 0 || Deno.args.includes("floods")) {
    const cases = [...sweep()].sort((a, b) => b.seconds - a.seconds);
    const tooSlow = cases.filter(({ seconds }) => seconds > 2);
    if (tooSlow.length > 0) Deno.exitCode = 1;
    for (const { name } of tooSlow) console.log(`TOO SLOW: ${name}`);
    const [{ name, seconds }] = cases;
    console.log(`${seconds.toFixed(1).padStart(5)} s  slowest of ${cases.length} floods, ${name}`);
  }
}

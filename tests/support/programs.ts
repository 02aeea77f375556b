// Seeded makers of programs, for fuzzing and for the formatter's properties.
import { BUILTINS } from "../../lib/builtins/catalog.ts";

export function randomSource(seed) {
  let state = seed;
  const below = (limit) => {
    state = state + 0x6d2b79f5 | 0;
    let bits = Math.imul(state ^ state >>> 15, state | 1);
    bits ^= bits + Math.imul(bits ^ bits >>> 7, bits | 61);
    return ((bits ^ bits >>> 14) >>> 0) % limit;
  };
  return { below, pick: (items) => items[below(items.length)] };
}

const NAMES = ["a", "b", "f", "g", "T", "a_rather_long_name_for_a_variable"];
const KEYS = ["a", "b", "type", '"a"', '"1"', '"__proto__"', '"b c"'];
const LITERALS = [
  ..."null true false 0 1 2 3 -1 +7 0x1F -0o17 0b1 1_000 0.5 -0.0 1. 1e308 4294967296 9007199254740991"
    .split(" "),
  ...["9223372036854775807", "-9223372036854775808", '""', '"a"', '"a,b"', '"é😀"', '"\\n\\u0000"'],
  ...['"two\nlines "', '"// no comment"', '"[1, {a: 2}]"', '"a: &x [1]\\nb: *x"', '"12"'],
];
const OPERATORS = "+ + + - * / % == != < <= > >= in ? and or |> #".split(" ").concat("not in");
const PRIMITIVE_TYPES = "any null bool int float number text".split(" ");
const PRELUDE = "let a = [1, 2]; let b = {a: 1, b: [2]}; let f x = x; let g [x, y] = x + y; " +
  "type D = {c: int = 1, a?: int, b: [int | D] = [{}]}; " +
  "type T = int | text; type R = {b: T}; let a_rather_long_name_for_a_variable = 3;\n";

/** A program that follows the grammar, though most fail when they run. */
export function randomProgram({ below, pick }, depth = 1 + below(4)) {
  const some = (make, least = 0) => Array.from({ length: least + below(3) }, make);
  const listed = (items) => items.join(", ") + (items.length > 0 && below(5) === 0 ? "," : "");
  const choose = (depth, leaves, branches) =>
    pick(depth <= 0 || below(5) === 0 ? leaves : branches)();

  const type = (d) =>
    choose(d, [
      () => pick(PRIMITIVE_TYPES),
      () => "T",
      () => "{..}",
      () => "b.a.type",
      () => pick(LITERALS),
    ], [
      () => `[${type(d - 1)}]`,
      () => `{${type(d - 1)}}`,
      () => `(${listed(some(() => type(d - 1)))})`,
      () => `[${listed(some(() => type(d - 1), 2))}]`,
      () =>
        `{${some(() => `${pick(KEYS)}${pick(["", "?"])}: ${type(d - 1)}`, 1).join(", ")}${
          pick(["", ", .."])
        }}`,
      () => `{...${pick(["R", "T", "b.a"])}${pick(["", `, a?: ${type(d - 1)}`, ", .."])}}`,
      () => `${type(d - 1)} | ${type(d - 1)}`,
      () => `?${type(d - 1)}`,
      () =>
        `${type(d - 1)} where ${
          pick([
            "f",
            "b.a",
            "{min: 1}",
            '{pattern: "a", max_length: 2}',
            "{unique: true}",
            `(\\x -> ${expression(0)})`,
          ])
        }`,
    ]);
  const pattern = (d) =>
    choose(d, [() => pick(NAMES), () => pick(NAMES), () => "_", () => pick(LITERALS)], [
      () => `${pick(NAMES)}: ${type(d - 1)}`,
      () => `[${listed(some(() => pattern(d - 1)))}]`,
      () => `[${[...some(() => pattern(d - 1)), ".."].join(", ")}]`,
      () => `[${["..", ...some(() => pattern(d - 1))].join(", ")}]`,
      () => `{${some(() => field(d - 1), 1).join(", ")}${pick(["", ", .."])}}`,
    ]);
  const field = (d) =>
    pick([
      () => `a${fallback(d)}`,
      () => `b: ${type(d)}${fallback(d)}`,
      () => `"b c": ${pattern(d)}${fallback(d)}`,
      () => `type: [${pattern(d)}]`,
    ])();
  const fallback = (d) => below(3) === 0 ? ` = ${expression(Math.min(d, 0))}` : "";
  const loops = (d) =>
    some(() => ` for ${pattern(below(2))} in ${expression(d)}`, 1).join("") + guard(d);
  const guard = (d) => below(4) === 0 ? ` if ${expression(d)}` : "";
  const entry = (d) =>
    pick([
      () => `${pick(KEYS)}: ${whole(d)}${guard(d)}`,
      () => `...${expression(d)}${guard(d)}`,
      () => "a" + guard(d),
      () => `${pick(["`k${a}`", `(${expression(d)})`])}: ${expression(d)}${guard(d)}`,
    ])();
  const textBlock = (fence, insertion) => {
    const margin = pick(["", "  ", "\t"]);
    const piece = () => pick([insertion(), " ", "\t", 'a "b" // c', "`d` \\$ \\"]);
    const lines = some(() => below(5) === 0 ? "" : margin + some(piece).join(" "));
    return [fence + pick(["", " "]), ...lines, margin + fence].join("\n");
  };
  const builtin = () => pick([...BUILTINS.keys()]);
  const operand = (d) =>
    choose(d, [() => pick(LITERALS), () => pick(LITERALS), () => pick(NAMES), builtin], [
      () =>
        `[${pick(["", "\n"])}${
          listed(some(() => pick(["", "", "..."]) + expression(d - 1) + guard(d - 1)))
        }]`,
      () => `{${pick(["", "\n"])}${listed(some(() => entry(d - 1)))}}`,
      () => `[${expression(d - 1)}${loops(d - 1)}]`,
      () => `{${expression(d - 1)}: ${expression(d - 1)}${loops(d - 1)}}`,
      () => `(${expression(d - 1)})`,
      () => textBlock(pick(['"""', '""""']), () => "${a}"),
      () => textBlock("```", () => `\${${expression(d - 1)}}`),
      () => `(\\${pattern(below(2))} -> ${expression(d - 1)})`,
      () => `(${binding(d - 1)}; ${block(d - 1)})`,
      () => `\`a\\n\\\` \${${expression(d - 1)}}$\``,
      () =>
        `${operand(d - 1)}${
          pick([" .a", " .type", " as int", " as text", " as float", "[0]", '["a", 0]'])
        }`,
    ]);
  const argument = (d) => operand(d).replace(/^[-+]/, "").replace(/^/, " ");
  const expression = (d) =>
    choose(d, [() => operand(d)], [
      () => operand(d),
      () => `${expression(d - 1)} ${pick(OPERATORS)} ${expression(d - 1)}`,
      () => `${operand(d - 1)} # ${pick(PRIMITIVE_TYPES)}`,
      () =>
        `${pick(["b", "{}", operand(d - 1)])} |> with_defaults ${pick(["D", "D", "T", "Tree"])}`,
      () => `${pick([builtin(), builtin(), "f", "g", "a"])}${argument(d - 1)}`,
      () => `(${builtin()}${argument(d - 1)})${argument(d - 1)}`,
      () => `if ${expression(d - 1)} then ${expression(d - 1)} else ${expression(d - 1)}`,
      () => `${pick(["not ", "- ", "-"])}${operand(d - 1)}`,
      () =>
        `import ${pick(['"m.ryan"', '"env:A"', '"none"', 'all "*.ryan"', 'all "none/**/*"'])}${
          pick([
            "",
            " as text",
            " as json",
            " as jsonc",
            " as toml",
            " as yaml",
            " as yaml {stream: true}",
            " as schema",
            ' as schema {refs: {"https://a/": "b/"}}',
            " as kubernetes",
          ])
        }${pick(["", ` or ${expression(d - 1)}`])}`,
    ]);
  const binding = (d) =>
    pick([
      () => `let ${pattern(below(3))} = ${block(d - 1)}`,
      () => `let ${pick(NAMES)} ${pattern(below(3))} = ${block(d - 1)}`,
      () => `type T = ${type(d)}`,
      () => `type T = {a: ${type(d - 1)} = ${expression(d - 1)}${pick(["", ", .."])}}`,
      () =>
        `type ${pick(["D", "Tree"])} = ${pick(["", "int | "])}{a${
          pick([": any", "?: Tree", ": [Tree] = []", ": Tree = {}", ": ?Tree = null"])
        }, b: ${type(d - 1)}${fallback(d)}}${pick(["", " where f", " where {min_length: 2}"])}`,
    ])();
  const whole = (d) => below(12) === 0 ? `\\${pattern(1)} -> ${expression(d)}` : expression(d);
  const block = (d) =>
    (d > 0 && below(3) === 0
      ? some(() => `${binding(d)};${pick([" ", "\n", "\n\n\n"])}`).join("")
      : "") + whole(d);
  return PRELUDE + block(depth);
}

const FRAGMENTS = [
  ...'( ) [ ] { } " ` ${ , ; : = -> . .. ... \\ \\u \\ud800 // # | ? - + 0 9e999 _'.split(" "),
  ...[
    "let ",
    "type ",
    " if ",
    " then ",
    " else ",
    " for ",
    " in ",
    " as ",
    " or ",
    "import ",
    "not ",
  ],
  ...[
    '"""\n',
    "```\n",
    "\n",
    "\r",
    "\t",
    "\0",
    "\x1b",
    "\ufeff",
    "\ud83d",
    "😀",
    "\u2028",
    "'",
    " ",
  ],
];

/** `text` with a few pieces cut, copied or put in. */
export function mutate({ below, pick }, text) {
  for (let edits = 1 + below(3); edits > 0; edits--) {
    const at = below(text.length + 1);
    const from = below(text.length + 1);
    const inserted = pick([
      "",
      pick(FRAGMENTS),
      pick(FRAGMENTS),
      text.slice(from, from + below(12)),
    ]);
    text = text.slice(0, at) + inserted + text.slice(at + below(4));
  }
  return text;
}

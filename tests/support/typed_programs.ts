// Seeded programs that are built from the types of their parts, so that most of them run. Now and
// then a part has another type than was asked for, or a key is misspelt.

const scalar = (name) => ({ kind: name, text: name });
const [INT, TEXT, BOOL, NULL] = ["int", "text", "bool", "null"].map(scalar);
const listOf = (item) => ({ kind: "list", item, text: `[${item.text}]` });
const either = (a, b) => ({ kind: "union", options: [a, b], text: `${a.text} | ${b.text}` });
const literal = (value) => ({ kind: "literal", text: value });
const record = (text, fields, optional = []) => ({ kind: "record", text, fields, optional });

const TLS = record("Tls", { enabled: BOOL, port: INT }, ["port"]);
const APP = record("App", { name: TEXT, replicas: INT, tls: TLS, tags: listOf(TEXT) }, ["tags"]);
const WEB = record("Web", { kind: literal('"web"'), port: INT });
const JOB = record("Job", { kind: literal('"job"'), cron: TEXT });
const POD = record("Pod", { name: TEXT, port: INT }, ["port"]);
const TYPES = [INT, INT, TEXT, TEXT, BOOL, TLS, APP, POD, listOf(INT), listOf(TEXT), listOf(TLS)]
  .concat(either(INT, TEXT), either(INT, NULL), either(WEB, JOB));

export const TYPED_MODULES = {
  "values.yaml": "name: shop\nreplicas: 2\ntls: {enabled: false}\n",
  "pod.json": JSON.stringify({
    properties: { name: { type: "string" }, port: { type: "integer", minimum: 1 } },
    required: ["name"],
    additionalProperties: false,
    type: "object",
  }),
  "lib.ryan": "let twice n = n * 2; let label {name, ..} = uppercase name; {twice, label}",
};

const PRELUDE = `type Tls = {enabled: bool, port?: int};
type App = {name: text, replicas: int, tls: Tls, tags?: [text]};
type Web = {kind: "web", port: int}; type Job = {kind: "job", cron: text};
type Filled = {enabled: bool = true, port: int = 443};
let Pod = import "pod.json" as schema; let lib = import "lib.ryan";
let values = import "values.yaml" as yaml;
`;

export function typedProgram({ below, pick }, mistakesPerThousand = pick([0, 20, 60])) {
  let count = 0;
  const fresh = () => `v${count++}`;
  const errs = () => below(1000) < mistakesPerThousand;
  const spelt = (key) => errs() ? key.slice(1) + "x" : key;

  function written(type, scope, d) {
    const of = (type) => expression(type, scope, d - 1);
    switch (type.kind) {
      case "union":
        return of(pick(type.options));
      case "list": {
        const item = () =>
          pick([
            () => of(type.item),
            () => of(type.item),
            () => `${of(type.item)} if ${of(BOOL)}`,
            () => `...${d > 0 ? of(type) : "[]"}`,
          ])();
        return `[${Array.from({ length: below(3) }, item).join(", ")}]`;
      }
      case "record": {
        const entries = Object.entries(type.fields).flatMap(([key, field]) => {
          const entry = `${spelt(key)}: ${of(field)}`;
          if (!type.optional.includes(key)) return errs() ? [] : [entry];
          return pick([[], [entry], [`${entry} if ${of(BOOL)}`]]);
        });
        return `{${entries.join(", ")}}`;
      }
      default:
        return pick(
          {
            int: ["0", "1", "7"],
            text: ['"a"', '"port"', '""'],
            bool: ["true", "false"],
          }[type.kind] ??
            [type.text],
        );
    }
  }

  /** The variables and their parts that have a type. */
  function reads(type, scope) {
    const within = (path, own) => [
      ...own.text === type.text ? [path] : [],
      ...Object.entries(own.fields ?? {}).filter(([key]) => !own.optional.includes(key))
        .flatMap(([key, field]) =>
          within(pick([`${path}.${spelt(key)}`, `${path}["${key}"]`]), field)
        ),
    ];
    return scope.flatMap(([name, own]) => within(name, own));
  }

  function general(type, scope, d) {
    const [x, y, f] = [fresh(), fresh(), fresh()];
    const other = pick(TYPES);
    const of = (wanted = type, ...more) => expression(wanted, [...scope, ...more], d - 1);
    const annotated = (own) => pick([x, `${x}: ${own.text}`]);
    const bound = (own, body) => `(let ${annotated(own)} = ${of(own)}; ${body})`;
    const choose = (test, yes, no) => `if ${test} then ${of(type, ...yes)} else ${of(type, ...no)}`;
    return pick([
      () => `(${choose(of(BOOL), [], [])})`,
      () => bound(other, of(type, [x, other])),
      () => `(let ${f} ${annotated(other)} = ${of(type, [x, other])}; ${f} ${of(other)})`,
      () => `(${of(other)} |> (\\${annotated(other)} -> ${of(type, [x, other])}))`,
      () =>
        `(let ${f} ${x}: int = ${of(type, [x, INT])}; let ${f} ${x} = ${
          of(type, [x, TEXT])
        }; ${f} ${of(pick([INT, TEXT]))})`,
      () => `(let [${x}, ${y}] = [${of(other)}, ${of(INT)}]; ${of(type, [x, other], [y, INT])})`,
      () =>
        `(let {"enabled": ${x}, "port": ${y} = 80} = ${of(TLS)}; ${of(type, [x, BOOL], [y, INT])})`,
      () => `(let [.., ${x}] = [...${of(listOf(INT))}, ${of(other)}]; ${of(type, [x, other])})`,
      () => bound(either(INT, TEXT), choose(`${x} # int`, [[x, INT]], [[x, TEXT]])),
      () => bound(either(INT, TEXT), choose(`not ${x} # text and ${of(BOOL)}`, [[x, INT]], [])),
      () => bound(either(INT, NULL), choose(`${x} == null or ${of(BOOL)}`, [], [[x, INT]])),
      () => bound(either(INT, NULL), `let ${y} = ${x} != null; ${choose(y, [[x, INT]], [])}`),
      () => bound(either(WEB, JOB), choose(`${x}.kind == "web"`, [[x, WEB]], [[x, JOB]])),
      () => bound(either(WEB, JOB), choose(`"cron" in ${x}`, [[x, JOB]], [[x, WEB]])),
      () => bound(either(WEB, JOB), choose(`${x} # Job`, [[x, JOB]], [[x, WEB]])),
      () => bound(TLS, choose(`"port" in ${x}`, [[`${x}.port`, INT]], [])),
      () => `{a: ${of()}, ...{b: ${of(other)}} if ${of(BOOL)}}.a`,
      () => `{a: ${of(other)}, ...[["a", ${of()}]]}.a`,
      () => `{k: ${x} for [k, ${x}] in {a: ${of()}, b: ${of(other)}}}.a`,
      () => `(merge [{a: {b: ${of(other)}, c: ${of()}}}, {a: {b: 1}} if ${of(BOOL)}]).a.c`,
      () => `([{a: [{n: 1, b: ${of()}}]}, {a: [{n: 1}]}] |> merge_by "n").a[0].b`,
      () => `[${of()}, ${of(other)} if ${of(BOOL)}][0]`,
      () => `[${of()} if ${of(BOOL)}, ${of()}][0]`,
      () => `(reverse [${of(other)}, ${of()}])[0]`,
      () => `(({a: ${of()} if ${of(BOOL)}} |> get ["a"]) ? ${of()})`,
      () => `({a: ${of()}, b: 1} |> ${pick(['pick ["a"]', 'omit ["b"]'])}).a`,
      () => `(import "absent.ryan" or ${of()})`,
    ])();
  }

  function special(type, scope, d) {
    const x = fresh();
    const of = (wanted = type, ...more) => expression(wanted, [...scope, ...more], d - 1);
    const item = pick([INT, TEXT, TLS]);
    const [key, field] = pick(Object.entries(type.fields ?? { a: INT }));
    return pick(
      {
        int: [
          () => `(${of()} ${pick(["+", "-", "*"])} ${of()})`,
          () => `(len ${of(pick([TEXT, APP, listOf(INT)]))})`,
          () => `(lib.twice ${of()})`,
          () => `(${of(either(INT, NULL))} ? ${of()})`,
          () => `(${of(TLS)} |> with_defaults Filled).${spelt("port")}`,
          () => `(${of(BOOL)} as int)`,
          () => `(- ${of()})`,
        ],
        text: [
          () => `(${of()} + ${of()})`,
          () => `(uppercase ${of()})`,
          () => `(lib.label ${of(pick([APP, POD]))})`,
          () => `(${of(listOf(TEXT))} |> join ",")`,
          () => `\`a\${${of(INT)}}\``,
        ],
        bool: [
          () => `(${of(item)} ${pick(["==", "!="])} ${of(item)})`,
          () => `(${of(INT)} ${pick(["<", ">="])} ${of(INT)})`,
          () => `(${of()} ${pick(["and", "or"])} ${of()})`,
          () => `(not ${of()})`,
          () => `(${of(item)} ${pick(["in", "not in"])} ${of(listOf(item))})`,
        ],
        list: [
          () => `(${of()} + ${of()})`,
          () => `[${of(type.item, [x, item])} for ${x} in ${of(listOf(item))}]`,
          () => `[${of(type.item, [x, INT])} for ${x} in [${of(INT)}, ${of(TEXT)}] if ${x} # int]`,
          () => `(${of(listOf(item))} |> map (\\${x} -> ${of(type.item, [x, item])}))`,
          () => `(${of()} |> filter (\\${x} -> ${of(BOOL, [x, type.item])}))`,
          () => `(${pick(["unique", "reverse", "(slice [1, null])"])} ${of()})`,
          () => `(flatten [${of()}, ${of()}])`,
        ],
        record: [
          () => `{...${of()}, ${spelt(key)}: ${of(field)}}`,
          () => `(${of()} + {${spelt(key)}: ${of(field)} if ${of(BOOL)}})`,
          () => `(merge [${of()}, ${of()}])`,
        ],
      }[type.kind] ?? [() => written(type, scope, d)],
    )();
  }

  function expression(wanted, scope, d) {
    const type = errs() ? pick(TYPES) : wanted;
    const known = reads(type, scope);
    if (known.length > 0 && below(d <= 0 ? 4 : 10) < 3) return pick([known.at(-1), pick(known)]);
    return pick(d <= 0 ? [written] : [written, general, special])(type, scope, d);
  }

  const type = pick(TYPES);
  const result = expression(type, [["values", APP]], 1 + below(3));
  return PRELUDE + pick([result, `let result: ${type.text} = ${result}; result`]);
}

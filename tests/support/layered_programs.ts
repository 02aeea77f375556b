// Seeded programs that mostly succeed, and that only move their scalars: no literal is written twice.

const KEYS = ["a", "b", "c"];

/** `scalar` may supply the leaves. By default they are ints from 1000 up, each used once. */
export function layeredProgram({ below, pick }, scalar) {
  let next = 1000;
  const leaf = scalar ?? (() => `${next++}`);
  const some = (make) => Array.from({ length: 1 + below(3) }, make).join(", ");
  const key = () => pick(KEYS);
  const choose = (d, simple, others) => (d <= 0 ? simple : pick([simple, ...others]))();

  const handedOn = (make, d) => [
    () => `(let v = ${make(d - 1)}; v)`,
    () => `(let f [_, v] = v; f [0, ${make(d - 1)}])`,
    () => `(let f {v = ${make(d - 1)}, w = v} = w; f {})`,
    () => `(let f 0 = 0; let f [.., v: any where (\\x -> x != 0)] = v; f[0, ${make(d - 1)}])`,
    () => `((\\v -> \\_ -> v) ${make(d - 1)} |> (\\f -> f 0) |> trace "")`,
    () => `(if ${pick(["true", "false"])} then ${make(d - 1)} else ${make(d - 1)})`,
    () => `(null ? ${make(d - 1)})`,
    () => `{a: [0, ${make(d - 1)}]}${pick([".a[1]", '["a", 1]'])}`,
    () => `({a: ${make(d - 1)}} |> get ["a"])`,
    () => `(import "none" or ${make(d - 1)})`,
    () => `([${some(() => make(d - 1))}] |> fold [\\[a, b] -> ${pick(["a", "b"])}, ${make(0)}])`,
    () => `(${make(d - 1)} |> walk (\\v -> v) |> prune)`,
  ];
  const any = (d) => pick([item, item, list, dict])(d);
  const item = (d) => choose(d, leaf, handedOn(item, d));
  const list = (d) =>
    choose(d, () => `[${some(() => d > 0 ? any(d - 1) : leaf())}]`, [
      pick(handedOn(list, d)),
      () => `[null, ...${list(d - 1)}, ${leaf()} if ${pick(["true", "false"])}]`,
      () => `(${list(d - 1)} + ${list(d - 1)})`,
      () => `[[v, w] for v in ${list(d - 1)} for [_, w] in ${dict(d - 1)} if v != null]`,
      () => `(${pick(["reverse", "unique"])} ${list(d - 1)})`,
      () => `(${pick(["sort", "(sort_by (\\n -> -n))"])} reverse [${some(leaf)}])`,
      () => `(${pick(["values", "(map (\\[_, v] -> v))"])} ${dict(d - 1)})`,
      () => `(${list(d - 1)} |> ${pick(["filter (\\v -> not v # int)", "slice [1, null]"])})`,
      () => `(flatten ${pick(["", "zip "])}[${list(d - 1)}, ${list(d - 1)}])`,
      () => `[v for [_, v] in enumerate ${list(d - 1)}]`,
      () =>
        `([{id: "x", a: ${leaf()}}, {id: "y"}] |> set [[{id: "x"}, "${key()}"], ${any(d - 1)}])`,
      () => `([{id: "x"}, ${dict(d - 1)}] |> unset [${pick(['{id: "x"}', "0", '1, "a"'])}])`,
    ]);
  const dict = (d) =>
    choose(d, () => `{${some(() => `${key()}: ${d > 0 ? any(d - 1) : leaf()}`)}}`, [
      pick(handedOn(dict, d)),
      () => `{...${dict(d - 1)}, ("${key()}"): ${any(d - 1)}, ...[["c", ${leaf()}]]}`,
      () => `(${dict(d - 1)} + ${dict(d - 1)})`,
      () => `(merge [${some(() => `{a: ${dict(d - 1)}, b: ${any(d - 1)}}`)}])`,
      () => `({a: ${dict(d - 1)}} |> merge_patch {a: ${dict(d - 1)} + {${key()}: null}})`,
      () => `{k: v for [k, v] in ${dict(d - 1)}}`,
      () => `(${dict(d - 1)} |> ${pick(["omit", "pick", "unset"])} ["${key()}"])`,
      () => `(${dict(d - 1)} |> set [["n", "${key()}"], ${any(d - 1)}])`,
      () => `({a: ${any(d - 1)}} |> update [["a"], \\v -> [v, ${leaf()}]])`,
      () => `(${list(d - 1)} |> group_by (\\v -> fmt (v # int)))`,
    ]);
  return any(1 + below(4));
}

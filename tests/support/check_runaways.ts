// Programs that would take the static analysis more than linear time. Each is a run of bindings.

const doubled = (first, step) => `let x = ${first};` + `let x = ${step};`.repeat(60);

export function checkRunaways(size) {
  const times = (make, count = size) => Array.from({ length: count }, (_, n) => make(n)).join("");
  const wide = `let d = {${times((n) => `key${n}: ${n},`)}};`;
  const many = `let xs = [${times((n) => `{k${n}: ${n}},`)}];`;
  return {
    "doubling calls": "let f x = [x];" + "let g x = f (f x); let f = g;".repeat(60) +
      "let _ = f 1;",
    "a function passed to itself": "let f [g, n] = [g [g, n], g [g, [n]]]; let _ = f [f, 1];",
    "a doubled list": doubled("[1]", "x + x"),
    "a doubled text": doubled('"a"', "x + x"),
    "a doubled condition": "let f n =" + doubled("n # int", "x and x") + "[1 if x];",
    "a shared value against a shared type": "let f n =" + doubled("[n]", "[x, x]") +
      "type T = [int];" + "type T = (T, T);".repeat(60) + "let y: T = x; y;",
    "a shared merge": "let f n =" + doubled("{a: n}", "merge [{a: x, b: x}, {a: x, b: x}]") +
      "type T = {a?: T, b?: T} | int; let y: T = x; y;",
    "two types that contain themselves": times(
      (n) => `type T${n} = {${times((at) => `k${at}: T${n},`, 30)}};`,
      2,
    ) + "let f x: T0 = (let y: T1 = x; y); let f x: T1 = 1;",
    "nested loops": `let r = [${times((n) => `${n},`, 50)}]; let _ = [1 ${
      "for a in r ".repeat(40)
    }];`,
    "a long chain of choices": "let x = 0;" +
      times((n) => `let x = if x == ${n} then x else ${n};`),
    "a long chain of merges": "let x = {a: {}};" +
      times((n) => `let x = merge [x, {a: {k${n}: 1}}];`) + "let _ = x.a.b;",
    "a long chain of types": "type T = int;" + times((n) => `type T = T | ${n};`) +
      'let y: T = "";',
    "a long run of `else if`": `let f x = ${times((n) => `if x.k${n} == ${n} then x.a else `)} 0;`,
    "a long sum of dicts": `let _ = {} ${times((n) => `+ {k${n}: 1}`)};`,
    "a wide dict, spread": wide + times(() => "let _ = {...d};"),
    "a wide dict, misread": wide + times((n) => `let _ = d.kex${n};`),
    "a wide dict, guarded": wide + times((n) => `let _ = [d.nope if d.key${n} > 0];`),
    "a wide dict, tested": wide + times((n) => `let y: {kex${n}: int} = d;`),
    "many options, read": many + times((n) => `let _ = [x.k${n} for x in xs];`),
    "many clauses, called": times((n) => `let f ${n} = ${n};`) + times(() => 'let _ = f "a";'),
    "a long text, searched": `let t = "${"a".repeat(100 * size)}";` +
      times(() => "let _ = [1 if t in t];"),
    "a long key": `let k = "${"a".repeat(100 * size)}"; let d = {(k): 1};` +
      times(() => "let _ = d[k];"),
    "a long type, misfitted": `type T = ${times((n) => `{kind: "k${n}", a: int} |`)} null;` +
      `let f p = [${times(() => '(let y: T = {kind: "b", a: p}; y),')}];`,
    "a deep pattern": `let f ${"[".repeat(400)}a${"]".repeat(400)} = a;` +
      times(() => `let _ = f ${"[".repeat(400)}1${"]".repeat(400)};`, size / 100),
  };
}

- ryan: "(\\[a, b] -> a - b) [5, 3]"
  json: '2'

- ryan: "(\\n -> n + 1 |> fmt) 1"
  json: '"2"'

- ryan: "let ops = {inc: \\n -> n + 1, dec: \\n -> n - 1 if false}; [keys ops, ops.inc 1]"
  json: '[["inc"],2]'

- ryan: "let f = if false then \\_ -> 1 else \\_ -> 2; f null"
  json: '2'

- ryan: "[f 100 for f in [\\z -> x + y + z for x in [1, 2] for y in [10, 20]]]"
  json: '[111,121,112,122]'

- ryan: "let fs = {k: \\_ -> v for [k, v] in {a: 1, b: 2}}; [fs.a 0, fs.b 0]"
  json: '[1,2]'

- ryan: "[[g 0 for g in [\\_ -> [x, y] for y in [1, 2]]] for x in [3]]"
  json: '[[[3,1],[3,2]]]'

- ryan: "let f = \\0 -> \"zero\"; let f n = \"other\"; [f 0, f 1]"
  json: '["zero","other"]'

- ryan: "[fmt (\\x -> x), `${\\x -> x}`]"
  json: '["![pattern …]","![pattern …]"]'

- ryan: "if false then \\x -> nope else 1"
  json: '1'

- ryan: "[\\x -> \\y -> nope] == []"
  error: eval

- ryan: "(\\x: int -> x) \"a\""
  error: eval

- ryan: "let f = \\n -> f n; 1"
  error: eval

- ryan: "1 |> \\x -> x"
  error: syntax

- ryan: "null ? \\x -> x"
  error: syntax

- ryan: "import \"a\" or \\x -> x"
  error: syntax

- ryan: "not \\x -> x"
  error: syntax

- ryan: "\\x y -> x"
  error: syntax

- ryan: "let on = true; [\"a\" if on, \"b\" if not on, ...[\"c\"] if on, ...missing if not on,]"
  json: '["a","c"]'

- ryan: "{...{x: 1} if 1 < 2, ...{y: 2} if 2 < 1, z: 3}"
  json: '{"x":1,"z":3}'

- ryan: "[if true then 1 else 2 if false, len [1] + 1 if true, import \"x\" or 3 if true]"
  json: '[2,3]'

- ryan: "[fmt if true then 1 else 2 if if true then true else false]"
  json: '["1"]'

- ryan: "[[5, 6][0 if false, 1 if true], [5][0 if false]]"
  json: '[6,[5]]'

- ryan: "[1 / nope if false]"
  json: '[]'

- ryan: "[0 if null]"
  error: eval

- ryan: "[0 if true if true]"
  error: syntax

- ryan: "[...[1] if true for x in [1]]"
  error: syntax

- ryan: "{...{} if true for x in [1]}"
  error: syntax

- ryan: "(1 if true)"
  error: syntax

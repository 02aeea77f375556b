# A guard ends every expression around it.
- ryan: 'let f x = x; {a: f 1 + f 2 if true, b: not true if false, c: import "x" or 3 if true, d: 1 # int if true}'
  json: '{"a":3,"c":3,"d":true}'

- ryan: "[x for x in [1] if true for y in [2]]"
  error: syntax

- ryan: "{...{} if true}"
  json: '{}'

# After `name:`, what fails as a pattern is read again as a type.
- ryan: 'let {a: {type: text}, b: {"k": int}} = {a: {type: "x"}, b: {k: 1}}; [a, b]'
  json: '[{"type":"x"},{"k":1}]'

- ryan: "type a = int; let [a, b: a] = [0, 1]; b"
  json: "1"

- ryan: "type A = number | text; type B = int | float | text; type C = text | number; [A == B, A == C]"
  json: "[true,false]"

- ryan: "type A = {a: int, b: text}; type B = {b: text, a: int}; A == B"
  json: "true"

- ryan: "let nan = [0 / 0]; nan == nan"
  json: "false"

- ryan: "[sum [9223372036854775807, 1, -1], -9223372036854775808 % -1, -0009223372036854775808]"
  json: "[9223372036854775807,0,-9223372036854775808]"

- ryan: "let least = -9223372036854775808; -least"
  error: eval

- ryan: "range [9007199254740990, 9007199254740994]"
  json: "[9007199254740990,9007199254740991,9007199254740992,9007199254740993]"

- ryan: "[pow [-1, 9223372036854775807], pow [0, 100], pow [-2, 63], max [0 / 0, 1], (-0.5) as int]"
  json: "[-1,0,-9223372036854775808,1.0,0]"

- ryan: "unique [0.0, -0.0, 0, 9007199254740993, 9007199254740993]"
  json: "[0.0,0,9007199254740993]"

- ryan: "merge [{a: {x: 1}}, {a: 2}, {a: {y: 3}}, {a: {z: 4}}]"
  json: '{"a":{"y":3,"z":4}}'

- ryan: '"7" |> pad_start [3, "ab"]'
  error: eval

- ryan: 'from_base64 "/w=="'
  error: eval

- ryan: "to_json len"
  error: eval

- ryan: 'import "a.ryan"'
  files:
    a.ryan: '[import "a.ryan" as text |> len, import "a.ryan" or 0]'
  json: "[54,0]"

- ryan: 'import "./env:A"'
  env:
    A: "1"
  error: import

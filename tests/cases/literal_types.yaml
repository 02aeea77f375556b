- ryan: 'type L = "debug" | "info" | 3 | -1.5 | true; [x # L for x in ["info", "x", 3, 3.0, -1.5, true, false]]'
  json: '[true,false,true,false,true,true,false]'

- ryan: 'type L = 0x10 | 9223372036854775807 | 0.0; [x # L for x in [16, 9223372036854775807, -0.0, 0]]'
  json: '[true,true,true,false]'

- ryan: 'let f {level: "a" | "b"} = level; f {level: "b"}'
  json: '"b"'

- ryan: 'let f {level: "a"} = level; 1'
  error: eval

- ryan: 'let f {level: "a" = "a"} = level; f {}'
  json: '"a"'

- ryan: 'let f x: "a" = 1; let f _ = 2; [f "a", f "b"]'
  json: '[1,2]'

- ryan: 'type D = {"a"}; [{k: "a"} # D, {k: "b"} # D]'
  json: '[true,false]'

- ryan: "type T = \"\"\"\na\n\"\"\"; 1"
  error: syntax

- ryan: 'type T = {a: int, b?: int}; [x # T for x in [{a: 1}, {a: 1, b: 2}, {a: 1, b: null}, {a: 1, c: 2}, {b: 2}]]'
  json: '[true,true,false,false,false]'

- ryan: 'type T = {"a b" ? : int, type?: text, ..}; [x # T for x in [{}, {c: 1}, {type: 1}]]'
  json: '[true,true,false]'

- ryan: 'let f {a: {b?: int}} = a; f {a: {}}'
  json: '{}'

- ryan: 'type T = {a?: "x" | 1}; fmt T'
  json: '"{\"a\"?: \"x\" | 1}"'

- ryan: 'type A = {a?: 1, b: 2}; type B = {b: 2, a?: 1}; type C = {a: 1, b: 2}; type D = {a?: 1.0, b: 2}; [A == B, A == C, A == D]'
  json: '[true,false,false]'

- ryan: "let {a = 1, b = a + 1, c = b * 10} = {b: 5}; [a, b, c]"
  json: '[1,5,50]'

- ryan: "let a = \"outer\"; let {b = a, a = a + \"!\"} = {}; [a, b]"
  json: '["outer!","outer"]'

- ryan: "let {a = fail \"unused\"} = {a: null}; a"
  json: 'null'

- ryan: "let {\"at\": [x, y] = [0, 1], z = x + y} = {}; z"
  json: '1'

- ryan: "let [first, {n = first}] = [7, {}]; n"
  json: '7'

- ryan: "let {db: {port = 5432}} = {db: {}}; port"
  json: '5432'

- ryan: "type P = int; let {ps: [P] = [], q: P = 1, r: {n: int} = {n: 2}} = {ps: [3]}; [ps, q, r]"
  json: '[[3],1,{"n":2}]'

- ryan: "let f {a = fail \"too early\", b} = 1; let f _ = 2; f {c: 1}"
  json: '2'

- ryan: "let f {a: int = 1} = \"int\"; let f _ = \"other\"; [f {}, f {a: \"x\"}, f {b: 1}, f 1]"
  json: '["int","other","other","other"]'

- ryan: "let f {a: int = \"x\"} = 1; let f _ = 2; f {}"
  error: eval

- ryan: "let f {a = 1 + null} = 1; let f _ = 2; f {}"
  error: eval

- ryan: "[g 0 for g in [h for {n = 9, h = \\_ -> n} in [{n: 1}, {}, {n: 2}]]]"
  json: '[1,9,2]'

- ryan: "let f {a = b, b = 1} = a; 1"
  error: eval

- ryan: "let {a = 1, ..} = {z: 0}; a"
  json: '1'

- ryan: "let {type = 1} = {}; 1"
  error: syntax

- ryan: "let {\"a\" = 1} = {}; 1"
  error: syntax

- ryan: "let [a = 1] = []; 1"
  error: syntax

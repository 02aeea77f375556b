- ryan: let _ = 1; let 1 = 1; let "a" = "a"; let true = true; let -1.5 = -1.5; 0
  json: '0'
  upstream: true

- ryan: let 1 = 1.0; 0
  error: eval
  upstream: true

- ryan: let null = null; 0
  json: '0'

- ryan: let f null = "none"; let f _ = "some"; [f null, f 0]
  json: '["none","some"]'

- ryan: let [a, b] = [1, 2]; let [c, ..] = [3, 4]; let [.., d, e] = [5, 6, 7]; let [..] = []; let [] = []; [a, b, c, d, e]
  json: '[1,2,3,6,7]'
  upstream: true

- ryan: let [a, b] = [1, 2, 3]; a
  error: eval
  upstream: true

- ryan: let [a, ..] = []; a
  error: eval
  upstream: true

- ryan: let [a, .., b] = [1, 2, 3]; a
  error: syntax
  upstream: true

- ryan: let [a, a] = [1, 2]; a
  json: '2'
  upstream: true

- ryan: 'let {a, "b c": d} = {a: 1, "b c": 2}; [a, d]'
  json: '[1,2]'
  upstream: true

- ryan: 'let {a} = {a: 1, b: 2}; a'
  error: eval
  upstream: true

- ryan: 'let {a, ..} = {a: 1, b: 2}; a'
  json: '1'
  upstream: true

- ryan: 'let {a, ..} = {b: 2}; a'
  error: eval
  upstream: true

- ryan: let {a} = [1]; a
  error: eval
  upstream: true

- ryan: let {} = {}; 0
  json: '0'
  upstream: true

- ryan: 'let {} = {a: 1}; 0'
  error: eval

- ryan: 'let {a: {..}} = {a: {b: 1}}; a'
  json: '{"b":1}'
  upstream: true

- ryan: 'let {a: [x, 3], b: {c, ..}, d: _, e: "k"} = {a: [1, 3], b: {c: 2, z: 0}, d: 0, e: "k"}; [x, c]'
  json: '[1,2]'
  upstream: true

- ryan: 'let {a: [x]} = {a: [1]}; a'
  error: eval
  upstream: true

- ryan: 'let {a: int, b: [int], c: ?text, d: {text}} = {a: 1, b: [2], c: null, d: {k: "v"}}; [a, b, c, d]'
  json: '[1,[2],null,{"k":"v"}]'
  upstream: true

- ryan: 'let {a: b} = {a: 1}; b'
  error: eval
  upstream: true

- ryan: 'type P = int; let {a: P} = {a: 1}; a'
  json: '1'
  upstream: true

- ryan: 'let {"a": b: int} = {a: 1}; b'
  json: '1'
  upstream: true

- ryan: 'let {a: null | int} = {a: 1}; a'
  json: '1'

- ryan: '[[], {}, [1,], {a: 1,}]'
  json: '[[],{},[1],{"a":1}]'
  upstream: true

- ryan: '[,]'
  error: syntax
  upstream: true

- ryan: '[1,,2]'
  error: syntax
  upstream: true

- ryan: '{a: 1 b: 2}'
  error: syntax
  upstream: true

- ryan: '{b: 1, a: 2, "10": 3, "2": 4, b: 5}'
  json: '{"b":5,"a":2,"10":3,"2":4}'
  upstream: true

- ryan: '{"__proto__": {x: 1}, "constructor": 2, "": 3}'
  json: '{"__proto__":{"x":1},"constructor":2,"":3}'
  upstream: true

- ryan: '{}.constructor'
  error: eval
  upstream: true

- ryan: 'let a = 1; {a, "b": a}'
  json: '{"a":1,"b":1}'
  upstream: true

- ryan: let a = 1; {"a"}
  json: '{"a":1}'
  upstream: true

- ryan: let a = 1; [{a if false}, {a if true}]
  json: '[{},{"a":1}]'
  upstream: true

- ryan: '{a: 1, b: 2 if false, c: 3 if 1 == 1, d: nope if false}'
  json: '{"a":1,"c":3}'
  upstream: true

- ryan: '{a: 1, a: 2 if false}'
  json: '{"a":1}'
  upstream: true

- ryan: '{a: 1 if 1}'
  error: eval
  upstream: true

- ryan: '{a: if true then 1 else 2 if true}'
  json: '{"a":1}'
  upstream: true

- ryan: '[0, ...[1, 2], ...[], ...{a: 1}]'
  json: '[0,1,2,["a",1]]'
  upstream: true

- ryan: '{z: 0, a: 0, ...{a: 1, b: 2}, ...[["c", 3]], z: 9}'
  json: '{"z":9,"a":1,"b":2,"c":3}'
  upstream: true

- ryan: '{...[[1, 2]]}'
  error: eval
  upstream: true

- ryan: '[..."ab"]'
  error: eval
  upstream: true

- ryan: '{...null}'
  error: eval
  upstream: true

- ryan: '[[1, 2, 3][0], {a: 1}["a"], {a: 1}.a, {a: [5, 6]}["a", 1], [1][], {a: {b: 2}}.a.b]'
  json: '[1,1,1,6,[1],2]'
  upstream: true

- ryan: '[1, 2, 3][3]'
  error: eval
  upstream: true

- ryan: '[1, 2, 3][-1]'
  error: eval
  upstream: true

- ryan: '[1][0.0]'
  error: eval
  upstream: true

- ryan: '"abc"[0]'
  error: eval
  upstream: true

- ryan: '{a: 1}.b'
  error: eval
  upstream: true

- ryan: let m = [[1, 2], [3, 4]]; let p = [1, 0]; [m p, m [0, 1], (m[1])[1], len m[0]]
  json: '[3,2,4,2]'
  upstream: true

- ryan: let m = [[1, 2], [3, 4]]; m[1][0]
  json: '3'

- ryan: 'let a = {b: [{c: 7}]}; [a.b[0].c, a["b"][0]["c"] as float]'
  json: '[7,7.0]'

- ryan: 'let f x = x; [f [1, 2][0], f {a: 1}.a, f 1 as text]'
  json: '[1,1,"1"]'
  upstream: true

- ryan: let f x = [x]; f[1, 2][0]
  json: '[1,2]'

- ryan: |-
    let d = {a: {b: 1}}; d
      .a
      .b
  json: '1'
  upstream: true

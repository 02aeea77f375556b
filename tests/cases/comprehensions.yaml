- ryan: '[2 * i for i in range [1, 5]]'
  json: '[2,4,6,8]'
  upstream: true

- ryan: '[i for i in range[1, 10] if i % 3 == 0]'
  json: '[3,6,9]'
  upstream: true

- ryan: '[[x, y] for x in range [0, 3] for y in range [0, x]]'
  json: '[[1,0],[2,0],[2,1]]'
  upstream: true

- ryan: '{fmt i: i * i for i in range [0, 4] if i != 2}'
  json: '{"0":0,"1":1,"3":9}'
  upstream: true

- ryan: '{v: k for [k, v] in {a: "x", b: "y", c: "x"}}'
  json: '{"x":"c","y":"b"}'
  upstream: true

- ryan: 'let a = "key"; {a: 1 for _ in [0]}'
  json: '{"key":1}'
  upstream: true

- ryan: '{i: i for i in [1]}'
  error: eval
  upstream: true

- ryan: '[x for x in "ab"]'
  error: eval
  upstream: true

- ryan: '[x for [x] in [[1], 2]]'
  error: eval
  upstream: true

- ryan: '[x for x: int in [1, 2]]'
  json: '[1,2]'
  upstream: true

- ryan: '[x for x in [1] if 1]'
  error: eval
  upstream: true

- ryan: '[x for x in [1] if true if true]'
  error: syntax
  upstream: true

- ryan: '[n for {n, ..} in [{n: 1, m: 2}]]'
  json: '[1]'
  upstream: true

- ryan: let x = 5; [[x for x in [x, x + 1]], x]
  json: '[[5,6],5]'
  upstream: true

- ryan: let ys = [x for x in [1]]; x
  error: eval
  upstream: true

- ryan: '[if x > 1 then "big" else "small" for x in [1, 2] if if x == 1 then true else true]'
  json: '["small","big"]'
  upstream: true

- ryan: sum[x for x in [1, 2, 3]]
  json: '6'
  upstream: true

- ryan: let add a = let to b = a + b; to; let fs = [add i for i in [1, 2, 3]]; [f 10 for f in fs]
  json: '[11,12,13]'
  upstream: true

- ryan: let x = 1; let x = x + 1; x
  json: '2'
  upstream: true

- ryan: let x = 1;
  json: 'null'
  upstream: true

- ryan: let x = 1
  json: 'null'
  upstream: true

- ryan: let a = let b = 1; b + 1; a
  json: '2'
  upstream: true

- ryan: let a = let b = 1; let c = 2; c
  json: 'null'
  upstream: true

- ryan: let x = 1; let y = let x = 2; x; x
  json: '1'

- ryan: let y = let z = 2; z; z
  error: eval

- ryan: let unused = 1 + "a"; 2
  error: eval
  upstream: true

- ryan: let x = x; 1
  error: eval
  upstream: true

- ryan: let a = b; let b = 1; a
  error: eval
  upstream: true

- ryan: 1; 2
  error: syntax
  upstream: true

- ryan: "let n = 1; {inner: (let n = n + 1; let n = n * 10; n), n}"
  json: '{"inner":20,"n":1}'

- ryan: "(type Small = int; 1 # Small) and true"
  json: 'true'

- ryan: "[f 0 for f in [(let sum = a + b; let f _ = [a, sum]; f) for a in [1, 2] for b in [10, 20]]]"
  json: '[[1,11],[1,21],[2,12],[2,22]]'

- ryan: "let make n = [(let f _ = n + i; f) for i in [1, 2]]; [f 0 for f in make 10 + make 20]"
  json: '[11,12,21,22]'

- ryan: "[(let a = 1; a), a]"
  error: eval

- ryan: "(let a = 1)"
  error: syntax

- ryan: "(let a = let b = 1; b)"
  error: syntax

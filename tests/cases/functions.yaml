- ryan: let up x = x + 1; [up 1, up up up 0, up 1 + 2, up 2 * 3]
  json: '[2,3,4,9]'
  upstream: true

- ryan: let add [a, b] = a + b; add [5, 7]
  json: '12'
  upstream: true

- ryan: let add a = let to b = a + b; to; (add 3) 2
  json: '5'
  upstream: true

- ryan: let add a = let to b = a + b; to; add 3 2
  error: eval
  upstream: true

- ryan: let n = 1; let f _ = n; let n = 2; f []
  json: '1'
  upstream: true

- ryan: let f 1 = "one"; let f 2 = "two"; let f x = x; [f 1, f 2, f 3]
  json: '["one","two",3]'
  upstream: true

- ryan: let f x = 1; let f x = 2; f 0
  json: '1'
  upstream: true

- ryan: let f 1 = 2; f 3
  error: eval
  upstream: true

- ryan: let f 1 = 1; let f x = x + "a"; let f _ = 0; f 2
  error: eval
  upstream: true

- ryan: let f x = [f x]; 1
  error: eval
  upstream: true

- ryan: let f x = nope; 1
  error: eval
  upstream: true

- ryan: let f [1] = 1; let f x = [f [x]]; f 1
  json: '[1]'
  upstream: true

- ryan: let f 1 = 1; let f x = f (x - 1); [f 2]
  json: '[1]'
  upstream: true

- ryan: let f 1 = 1; let f x = f (x - 1); f 3
  error: eval
  upstream: true

- ryan: let f 1 = "a"; let old = f; let f 2 = "b"; old 2
  error: eval
  upstream: true

- ryan: let f 1 = 1; let g = f; let g 2 = 2; [g 1, g 2]
  json: '[1,2]'
  upstream: true

- ryan: let f 1 = 1; let f = 2; let f 3 = 4; f 3
  json: '4'
  upstream: true

- ryan: let f x = x; let g y = let f 1 = 2; f y; g 1
  json: '1'
  upstream: true

- ryan: let len 1 = 7; len [1]
  error: eval
  upstream: true

- ryan: let len _ = 7; len [1]
  json: '7'
  upstream: true

- ryan: let twice f = let go x = f f x; go; let up x = x + 1; (twice up) 0
  json: '2'
  upstream: true

- ryan: let apply [f, x] = f x; apply [apply, [len, "abc"]]
  json: '3'
  upstream: true

- ryan: let lib = let sq x = x * x; {sq}; lib.sq 4
  json: '16'
  upstream: true

- ryan: let f x = x; [f == f, len == len, f == len]
  json: '[true,true,false]'
  upstream: true

- ryan: let f x = x; (starts_with "![pattern f ") fmt f
  json: 'true'
  upstream: true

- ryan: 'let f x = x; {a: [f]}'
  error: output
  upstream: true

- ryan: len
  error: output
  upstream: true

- ryan: let f g = g g; f f
  error: limit

- ryan: let mk d = let g _ = import "absent.ryan" or d; g; (mk 1) 0
  json: '1'

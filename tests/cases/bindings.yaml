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

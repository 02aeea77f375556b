- ryan: 'let a: int = 1; let b: float = 1.0; let c: number = 1; let d: text = ""; let e: bool = true; let f: null = null; let g: any = []; 0'
  json: '0'
  upstream: true

- ryan: 'let x: int = 1.0; x'
  error: eval
  upstream: true

- ryan: 'let x: float = 1; x'
  error: eval
  upstream: true

- ryan: 'let f x: int = "int"; let f x: float = "float"; let f x: [any] = "list"; [f 1, f 1.0, f [], f (4 / 2), f (4.0 / 2)]'
  json: '["int","float","list","int","float"]'
  upstream: true

- ryan: 'type L = [int | text]; [[1, "a"] # L, [] # L, [1.0] # L, {} # L]'
  json: '[true,true,false,false]'
  upstream: true

- ryan: 'type D = {?bool}; [{a: true, b: null} # D, {} # D, {a: 1} # D]'
  json: '[true,true,false]'
  upstream: true

- ryan: 'type T = (int, text); type U = (int); type E = (); [[1, "a"] # T, [1] # T, [1] # U, [1, 2] # U, [] # E]'
  json: '[true,false,true,false,true]'
  upstream: true

- ryan: 'type T = [int, text]; [[1, "a"] # T, [1, 2] # T]'
  json: '[true,false]'

- ryan: 'type R = {a: int, "b c": ?text, ..}; [{a: 1, "b c": null, z: 0} # R, {a: 1} # R]'
  json: '[true,false]'
  upstream: true

- ryan: 'type R = {a: int}; [{a: 1} # R, {a: 1, b: 2} # R]'
  json: '[true,false]'

- ryan: 'type E = {}; type A = {..}; [{} # E, {a: 1} # E, {a: 1} # A]'
  json: '[true,false,true]'

- ryan: 'type A = int; type B = [A]; type A = text; [[1] # B, "a" # A]'
  json: '[true,true]'
  upstream: true

- ryan: 'type T = int; let f x: T = 1; type T = text; f 1'
  json: '1'

- ryan: '[1 # int, 1 # number, null # null, "a" # bool, 1 # any]'
  json: '[true,true,true,false,true]'

- ryan: 'let v = 1; let x: v = 1; x'
  error: eval
  upstream: true

- ryan: '1 # 2'
  error: eval
  upstream: true

- ryan: let X = int; 1
  error: syntax
  upstream: true

- ryan: 'type X = int; {t: X}'
  error: output
  upstream: true

- ryan: 'type A = ?int | text; type B = [number]; type C = {bool}; type D = (int, any); type E = {a: int, b: text}; type F = {a: int, ..}; [fmt t for t in [A, B, C, D, E, F]]'
  json: '["int | text | null","[int | float]","{bool}","[int, any]","{\"a\": int, \"b\": text}","{ \"a\": int, .. }"]'
  upstream: true

- ryan: 'type T = int; let lib = {T}; let {T} = lib; let x: T = 1; x'
  json: '1'
  upstream: true

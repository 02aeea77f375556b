- ryan: 'type P = int where {min: 1, max: 65535}; [x # P for x in [0, 1, 65535, 65536, 1.0]]'
  json: '[false,true,true,false,false]'

- ryan: 'type P = number where {min: 0.5}; type Q = float where {max: 1}; [1 # P, 0 # P, 0 / 0 # P, 0 / 0 # Q]'
  json: '[true,false,false,false]'

- ryan: 'type P = int where {max: 9007199254740992}; [9007199254740992 # P, 9007199254740993 # P]'
  json: '[true,false]'

- ryan: 'type N = text where {min_length: 1, max_length: 2, pattern: "^[^x]+$"}; [x # N for x in ["", "😀é", "abc", "x"]]'
  json: '[false,true,false,false]'

- ryan: 'type U = [int] where {unique: true, max_length: 2}; [x # U for x in [[1, 2], [1, 1], [1, 2, 3]]]'
  json: '[true,false,false]'

- ryan: 'type U = [number] where {unique: true}; type V = [int] where {unique: false}; [[1, 1.0] # U, [1, 1] # V]'
  json: '[true,true]'

- ryan: 'type A = any where {min: 2, min_length: 2}; [x # A for x in [1, 2, "a", {a: 1}, {a: 1, b: 2}, null]]'
  json: '[false,true,false,false,true,true]'

- ryan: 'type T = int where {min: 1} | null; type O = ?int where {min: 1}; [null # T, 0 # T, null # O, T == O]'
  json: '[true,false,true,true]'

- ryan: 'type T = int where {}; 1 # T'
  json: 'true'

- ryan: 'let limits = {port: {min: 1}}; type T = int where limits.port; 0 # T'
  json: 'false'

- ryan: 'type T = int where {minimum: 1}; 1'
  error: eval

- ryan: 'type T = int where {min: "1"}; 1'
  error: eval

- ryan: 'type T = int where {min: 0 / 0}; 1'
  error: eval

- ryan: 'type T = int where {min: 2, max: 1.5}; 1'
  error: eval

- ryan: 'type T = text where {min_length: 2, max_length: 1}; 1'
  error: eval

- ryan: 'type T = text where {min_length: -1}; 1'
  error: eval

- ryan: 'type T = text where {min_length: 1.0}; 1'
  error: eval

- ryan: 'type T = text where {pattern: "("}; 1'
  error: eval

- ryan: 'type T = text where {min: 1}; 1'
  error: eval

- ryan: 'type T = int where {"__proto__": 1}; 1'
  error: eval

- ryan: 'type T = int where (1); 1'
  error: eval

- ryan: 'type T = int where 1; 1'
  error: syntax

- ryan: 'type T = (text | [text]) where {min_length: 1}; 1'
  error: syntax

- ryan: 'type T = (int, int) where {unique: true}; [1, 1] # T'
  json: 'false'

- ryan: 'type A = {a: int} where {min_length: 1}; type B = {...A}; 1'
  error: eval

- ryan: 'let even n = n % 2 == 0; type E = int where even where {min: 0}; [x # E for x in [2, 3, -2, "a"]]'
  json: '[true,false,false,false]'

- ryan: 'type S = {a: int} where (\s -> if s.a > 0 then true else "too low"); [{a: 1} # S, {a: 0} # S, 1 # S]'
  json: '[true,false,false]'

- ryan: 'type T = text where (starts_with "a"); ["ab" # T, "b" # T]'
  json: '[true,false]'

- ryan: 'type T = int where (\n -> n); 1 # T'
  error: eval

- ryan: 'type T = int where (\n -> fail "no"); 1 # T'
  error: eval

- ryan: 'type T = int where (\0 -> true); 1 # T'
  error: eval

- ryan: 'let size n: int where {min: 10} = "big"; let size _ = "small"; [size 10, size 9]'
  json: '["big","small"]'

- ryan: 'let f n: int where (fail "early") = n; 1'
  error: eval

- ryan: '[n for n: int where (fail "early") in []]'
  error: eval

- ryan: 'let above low = \n: int where {min: low} -> n; let [a, b] = [above 1, above 5]; [a 1, b 5]'
  json: '[1,5]'

- ryan: 'let fs = [(let f n: int where {min: low} = true; let f _ = false; f) for low in [1, 5]]; [f 3 for f in fs]'
  json: '[true,false]'

- ryan: '[(\_ -> n) 0 for low in [1, 2] for n: int where {min: low} in [2]]'
  json: '[2,2]'

- ryan: 'let f {port: int where {min: 1} = 80, tags: [text where {min_length: 1}] = []} = [port, tags]; f {}'
  json: '[80,[]]'

- ryan: 'let f {port: int where {min: 1} = 0} = port; f {}'
  error: eval

- ryan: 'let low = 1; let f {low, high: int where {min: low}} = 1; 2'
  error: eval

- ryan: 'let [n: int where (\m -> m < len "abc"), len] = [1, 2]; n'
  error: eval

- ryan: 'let n: int where (\n -> n > 0) = 1; n'
  json: '1'

- ryan: 'type T = int; let T: T where {min: 1} = 1; T'
  json: '1'

- ryan: 'let where = {min: 1}; let f where: int = where; let n: int where where = 1; [f n, {where}.where.min]'
  json: '[1,1]'

- ryan: 'let p n = true; type A = int where {min: 1}; type B = int where {min: 1}; type C = int where p; type D = int where (\n -> true); type E = A where p; type F = int where {min: 1} where p; [A == B, A == C, C == D, E == F]'
  json: '[true,false,false,true]'

- ryan: 'let p n = true; type P = int where {min: 1} where p; fmt P'
  json: '"int where {min: 1} where ![pattern p …]"'

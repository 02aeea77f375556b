- ryan: 'type Route = {receiver: text, routes?: [Route]}; [x # Route for x in [{receiver: "a", routes: [{receiver: "b", routes: []}]}, {receiver: "a", routes: [{receiver: 1}]}]]'
  json: '[true,false]'

- ryan: 'type J = ?int | [J] | {J}; [x # J for x in [null, [1, {a: [null]}], [{a: ["x"]}]]]'
  json: '[true,true,false]'

- ryan: 'type L = null | (int, L); [x # L for x in [[1, [2, null]], [1, [2, 3]]]]'
  json: '[true,false]'

- ryan: 'type L = {next: ?L}; [x # L for x in [{next: {next: null}}, {next: {next: 1}}]]'
  json: '[true,false]'

- ryan: 'type Leaf = text; type T = Leaf | [T where {min_length: 1}]; [x # T for x in [[["a"]], [[""]], [[]]]]'
  json: '[true,false,false]'

# The bounds on the name are checked against the whole type.
- ryan: 'type T = {a?: T where {min: 1}}; 1'
  error: eval

# An earlier binding or a built-in keeps the name.
- ryan: 'type T = int; type T = [T]; [[1] # T, [[1]] # T]'
  json: '[true,false]'

- ryan: 'let f T = type T = [T]; fmt T; type I = int; f I'
  json: '"[int]"'

- ryan: 'type range = {n: int where (\n -> len range [0, n] < 5)}; [{n: 2} # range, {n: 9} # range]'
  json: '[true,false]'

- ryan: 'type len = [len]; 1'
  error: eval

# Where the name may stand.
- ryan: 'type T = T; 1'
  error: eval

- ryan: 'type T = int | ?T; 1'
  error: eval

- ryan: 'type T = T where {min: 1}; 1'
  error: eval

- ryan: 'type T = {a: int} where (\x -> x # T); 1'
  error: eval

- ryan: 'type T = {a?: {...T}}; 1'
  error: eval

- ryan: 'type T = {a?: T.a}; 1'
  error: eval

- ryan: 'type T = [any where T]; 1'
  error: eval

- ryan: 'type T = [any where (\x -> x == 1 or x # T)]; [[1, [1]] # T, [1, [2]] # T]'
  json: '[true,false]'

- ryan: 'type T = [any where ((\_ -> if [] # T then {} else {}) 0)]; 1'
  error: eval

# A use that never runs is no error, and does not make the type recursive.
- ryan: 'type T = [int where (if true then {min: 1} else [T, \x -> T])]; type U = [int where {min: 1}]; T == U'
  json: 'true'

# Once it is complete, it can be spread like any record.
- ryan: 'type R = {r?: [R]}; type Top = {...R, top: int}; [{top: 1, r: [{}]} # Top, {top: 1, r: [{top: 1}]} # Top]'
  json: '[true,false]'

# It equals only itself.
- ryan: 'type A = {a?: A}; type B = {a?: B}; type Same = A; type Unrolled = {a?: A}; type Spread = {...A}; [A == A, A == Same, A == B, A == Unrolled, Spread == A, Spread == Unrolled]'
  json: '[true,true,false,false,false,true]'

- ryan: 'let make _ = type T = [T]; T; let a = make 0; let b = make 0; [a == b, [] # a, [[[]]] # b]'
  json: '[false,true,true]'

- ryan: 'type T = int | [T]; fmt T'
  json: '"int | [T]"'

- ryan: 'type T = [T]; ((fold [\[x, _] -> [x], []]) range [0, 100000]) # T'
  error: limit

- ryan: 'type Values = {replicas: int = 1, service: {port: int = 80, tls: bool = false} = {}}; [x |> with_defaults Values for x in [{service: {tls: true}}, {}]]'
  json: '[{"replicas":1,"service":{"port":80,"tls":true}},{"replicas":1,"service":{"port":80,"tls":false}}]'

# The key may be absent, and a pattern never adds it.
- ryan: 'type V = {n: int = 1}; let v: V = {}; [v, {n: null} # V, {m: 1} # V]'
  json: '[{},false,false]'

- ryan: 'type V = {n: ?int = 1, m: ?int = null}; {n: null} |> with_defaults V'
  json: '{"n":null,"m":null}'

# It is evaluated once, where it is written, and must fit.
- ryan: 'let n = 1; type V = {a: int = n + 1}; let n = 5; {} |> with_defaults V'
  json: '{"a":2}'

- ryan: 'type V = {f: any = \x -> x}; ({} |> with_defaults V) == ({} |> with_defaults V)'
  json: 'true'

- ryan: 'type V = {a: int = fail "at once"}; 1'
  error: eval

- ryan: 'type V = {n: int = "1"}; 1'
  error: eval

- ryan: 'type V = [{n: int where {min: 2} = 1}]; 1'
  error: eval

- ryan: 'type V = {n: int = "1", n: int}; 1'
  error: eval

- ryan: 'type R = {n: int, kids: [R] = [{}]}; 1'
  error: eval

- ryan: 'type R = {a: any = R}; 1'
  error: eval

- ryan: 'type R = {a: any = \x -> x # R}; 1'
  error: eval

# Only a `type` binding has defaults.
- ryan: 'type V = {n?: int = 1}; 1'
  error: syntax

- ryan: 'let v: {n: int = 1} = {}; v'
  error: syntax

- ryan: 'let f {svc: {port: int = 80}} = port; f {svc: {}}'
  json: '80'

- ryan: 'let f {svc: ?{port: int = 80}} = 1; 1'
  error: syntax

- ryan: 'type V = any where (\v: {n: int = 1} -> true); 1'
  error: syntax

- ryan: 'let v: {a: any where (type T = {n: int = 1}; \_ -> true), b: int = 1} = {a: 1}; v'
  error: syntax

- ryan: 'type V = {a: any where (\{s: {p: int = 80}} -> p == 80) = (\x: any -> x) {s: {}}, b: int = 2}; {} |> with_defaults V'
  json: '{"a":{"s":{}},"b":2}'

# `with_defaults` fails unless the value is of the type.
- ryan: 'type V = {n: int = 1}; {n: "1"} |> with_defaults V'
  error: eval

- ryan: 'type V = {n: int = 1, m?: int}; {x: 1} |> with_defaults V'
  error: eval

- ryan: 'with_defaults {n: 1}'
  error: eval

# It reaches every depth.
- ryan: 'type P = {p: int = 1}; type V = {l: [P], d: {P}, t: (int, P), o?: P, q: ?P}; {l: [{p: 2}, {}], d: {k: {}}, t: [0, {}], q: {}} |> with_defaults V'
  json: '{"l":[{"p":2},{"p":1}],"d":{"k":{"p":1}},"t":[0,{"p":1}],"q":{"p":1}}'

- ryan: 'type A = {a: int = 1, b: int = 2}; type B = {...A, b: int, c: [A] = [{}]}; [{b: 0} |> with_defaults B, {} # B]'
  json: '[{"a":1,"b":0,"c":[{"a":1,"b":2}]},false]'

- ryan: 'type R = {n: int = 1, kids: [R] = []}; {kids: [{kids: [{n: 3}]}]} |> with_defaults R'
  json: '{"n":1,"kids":[{"n":1,"kids":[{"n":3,"kids":[]}]}]}'

# A default is never added within itself.
- ryan: 'type R = {n: int = 1, sub: R = {}}; [x |> with_defaults R for x in [{}, {sub: {}}]]'
  json: '[{"n":1,"sub":{"n":1}},{"n":1,"sub":{"n":1,"sub":{"n":1}}}]'

- ryan: 'type R = {a: R = {}, b: R = {}}; {} |> with_defaults R'
  json: '{"a":{"b":{}},"b":{"a":{}}}'

# A union follows the first option that holds the value.
- ryan: 'type V = {kind: "a", n: int = 1} | {kind: text, n: int = 2} | {kind: "b", n: int = 3}; {kind: "b"} |> with_defaults V'
  json: '{"kind":"b","n":2}'

- ryan: 'type V = {n: int = 1} where (\v -> v.n > 1) | {n: int = 2}; {} |> with_defaults V'
  json: '{"n":2}'

# Keys come out in the type's order, followed by any others.
- ryan: 'type V = {a: int, b: int = 0, c: {x: int, y?: int, z: int}, ..}; {q: 1, c: {z: 1, x: 2}, p: 2, a: 3} |> with_defaults V'
  json: '{"a":3,"b":0,"c":{"x":2,"z":1},"q":1,"p":2}'

# What stands after `where` sees the defaults.
- ryan: 'type V = {lo: int = 0, hi: int = 10} where (\r -> r.lo <= r.hi); let v: V = {lo: 3}; [v, {lo: 11} # V, v |> with_defaults V]'
  json: '[{"lo":3},false,{"lo":3,"hi":10}]'

- ryan: 'type P = {p: int = 1}; type U = [P] where {unique: true}; type L = P where {min_length: 1}; [[{}, {p: 1}] # U, {} # L]'
  json: '[false,true]'

- ryan: 'type P = {p: int = 1}; type R = {x: P, kids?: [R] where (\ks -> all [k.x.p == 1 for k in ks])}; {x: {}, kids: [{x: {}}]} # R'
  json: 'true'

- ryan: 'type V = {a: int, b: int} where (\v -> keys v == ["b", "a"]); [{b: 1, a: 2} # V, {b: 1, a: 2} |> with_defaults V]'
  json: '[true,{"a":2,"b":1}]'

# Each part is filled only once.
- ryan: 'type R = {sub: R = {}}; let once r = r == {sub: {}}; type V = {r: R where once where once} where (\v -> once v.r); {r: {}} |> with_defaults V'
  json: '{"r":{"sub":{}}}'

- ryan: 'type R = {n: int = 1, sub?: ?R} where (\r -> r.n == 1); let deep = (fold [\[x, _] -> {sub: x}, {}]) range [0, 100]; [deep # R, (deep |> with_defaults R).sub.sub.n]'
  json: '[true,1]'

# Defaults count in `==`, and `fmt` shows them.
- ryan: 'type A = {n: int = 1}; type B = {n: int = 2 - 1}; type C = {n: int = 2}; type D = {n?: int}; [A == B, A == C, A == D, D == A]'
  json: '[true,false,false,false]'

- ryan: 'type A = {n: int = 1, o?: text, s: [text] = ["a"]}; fmt A'
  json: '"{\"n\": int = 1, \"o\"?: text, \"s\": [text] = [\"a\"]}"'

# An imported type adds its own defaults, wherever it stands.
- ryan: 'let S = import "s.json" as schema; type V = {l: [S], u: int | S, d: S = {}}; {l: [{}], u: {b: 0}} |> with_defaults V'
  files: {s.json: '{"type": "object", "properties": {"a": {"default": 1}}}'}
  json: '{"l":[{"a":1}],"u":{"a":1,"b":0},"d":{"a":1}}'

- ryan: 'let S = import "s.json" as schema; type V = S where (\v -> v.a == 1); [{} # V, {a: 2} # V]'
  files: {s.json: '{"type": "object", "properties": {"a": {"default": 1}}}'}
  json: '[true,false]'

- ryan: 'let S = import "s.json" as schema; [] |> with_defaults S'
  files: {s.json: '{"type": "object"}'}
  error: eval

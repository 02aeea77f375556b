- ryan: 'type A = {a: int, b: int, ..}; type B = {...A, b: text, c?: int}; [x # B for x in [{a: 1, b: "x"}, {a: 1, b: 2}, {a: 1, b: "x", z: 0}]]'
  json: '[true,false,false]'

- ryan: 'type A = {a?: int, b: int}; type B = {b: text, c: 1, ...A, a: 2, ..}; fmt B'
  json: '"{ \"b\": int, \"c\": 1, \"a\": 2, .. }"'

- ryan: 'type A = {a: int}; type B = {...A}; type C = {... A,}; [A == B, A == C]'
  json: '[true,true]'

- ryan: 'type A = {a: int}; let f {x: {...A}} = x; f {x: {a: 1}}'
  json: '{"a":1}'

- ryan: 'type A = [int]; type B = {...A}; 1'
  error: eval

- ryan: 'type A = {int}; type B = {...A}; 1'
  error: eval

- ryan: 'let a = {b: 1}; type B = {...a}; 1'
  error: eval

- ryan: 'type B = {...{a: int}}; 1'
  error: syntax

- ryan: 'let s = import "s.ryan"; type C = {...s.Base, p: [s.net.Port]}; {n: 1, p: [80]} # C'
  files: {s.ryan: "type Port = int; type Base = {n: 1}; {Base, net: {Port}}"}
  json: 'true'

- ryan: 'type T = int; let s = {type: T}; let f {a: s.type, ..} = a; let [b: s . type, ..] = [2]; [f {a: 1}, b]'
  json: '[1,2]'

- ryan: 'let s = {}; let c: s.Nope = 1; c'
  error: eval

- ryan: 'let s = {a: 1}; let c: s.a = 1; c'
  error: eval

- ryan: 'type A = number; type T = ?A; type U = ?number; T == U'
  json: 'true'

- ryan: 'type A = int | text; type B = text | bool; type T = [A | bool]; type U = [int | B]; type V = [bool | A]; [T == U, T == V]'
  json: '[true,false]'

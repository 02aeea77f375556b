- ryan: import "a.ryan"
  files:
    a.ryan: '{x: 1}'
  json: '{"x":1}'
  upstream: true

- ryan: '[import "a.ryan" + {y: 2}, (import "./a.ryan").x]'
  files:
    a.ryan: '{x: 1}'
  json: '[{"x":1,"y":2},1]'
  upstream: true

- ryan: import "t.txt" as text
  files:
    t.txt: "line\r\n ${x} \\n\n"
  json: '"line\r\n ${x} \\n\n"'
  upstream: true

- ryan: '[import "a.ryan", import "a.ryan" as text]'
  files:
    a.ryan: '{x: 1}'
  json: '[{"x":1},"{x: 1}"]'

- ryan: import "sub/b.ryan"
  files:
    a.ryan: '{x: 1}'
    sub/b.ryan: '[import "c.ryan", import "../a.ryan"]'
    sub/c.ryan: '2'
  json: '[2,{"x":1}]'
  upstream: true

- ryan: '[import "p/m.ryan", import "q/m.ryan"]'
  files:
    p/m.ryan: import "common.ryan"
    q/m.ryan: import "common.ryan"
    p/common.ryan: '"p"'
    q/common.ryan: '"q"'
  json: '["p","q"]'

- ryan: 'let {double, Port} = import "lib.ryan"; let p: Port = double 40; p'
  files:
    lib.ryan: let k = 2; let double x = k * x; type Port = int; {double, Port}
  json: '80'
  upstream: true

- ryan: let {f} = import "sub/lib.ryan"; f 0
  files:
    sub/lib.ryan: let f _ = import "v.ryan"; {f}
    sub/v.ryan: '1'
    v.ryan: '2'
  json: '1'

- ryan: let secret = 1; import "peek.ryan"
  files:
    peek.ryan: secret
  error: eval
  upstream: true

- ryan: import "absent.ryan"
  error: import
  upstream: true

- ryan: '[import "absent.ryan" or {}, import "absent.ryan" as text or "a" + "b"]'
  json: '[{},"ab"]'
  upstream: true

- ryan: import "a.ryan" or nope
  files:
    a.ryan: '{x: 1}'
  json: '{"x":1}'
  upstream: true

- ryan: import "bad.ryan" or 7
  files:
    bad.ryan: '{'
  json: '7'
  upstream: true

- ryan: import "bad.ryan"
  files:
    bad.ryan: '{'
  error: syntax
  upstream: true

- ryan: import "loop.ryan" or 7
  files:
    loop.ryan: let f g = g g; f f
  error: limit

- ryan: if true then 1 else import "absent.ryan"
  json: '1'
  upstream: true

- ryan: import "x.ryan"
  files:
    x.ryan: import "y.ryan"
    y.ryan: import "x.ryan"
  error: import
  upstream: true

- ryan: '[import "l.ryan", import "r.ryan"]'
  files:
    a.ryan: '{x: 1}'
    l.ryan: import "a.ryan"
    r.ryan: import "a.ryan"
  json: '[{"x":1},{"x":1}]'
  upstream: true

- ryan: import "empty.ryan"
  files:
    empty.ryan: ''
  json: 'null'
  upstream: true

- ryan: let n = 1; import `f${n}.ryan`
  error: syntax
  upstream: true

- ryan: let n = "A"; import "env:" + n
  error: syntax
  upstream: true

- ryan: '[import "env:RYAN_N", import "env:RYAN_S" as text]'
  env:
    RYAN_N: 1 + 1
    RYAN_S: Ada
  json: '[2,"Ada"]'
  upstream: true

- ryan: import "env:RYAN_N" as text or "80" |> parse_int
  env:
    RYAN_N: '8080'
  json: '8080'

- ryan: import "env:RYAN_S"
  env:
    RYAN_S: Ada
  error: eval
  upstream: true

- ryan: import "env:RYAN_UNSET"
  error: import
  upstream: true

- ryan: import "env:RYAN_UNSET" as text or "default"
  json: '"default"'
  upstream: true

- ryan: '[import "env:RYAN_E" as text or "default"]'
  env:
    RYAN_E: ''
  json: '[""]'
  upstream: true

- ryan: import "env:RYAN_P"
  env:
    RYAN_P: '[import "env:RYAN_N"]'
    RYAN_N: '3'
  json: '[3]'
  upstream: true

- ryan: import "env:RYAN_P"
  files:
    a.ryan: '{x: 1}'
  env:
    RYAN_P: import "a.ryan"
  error: import
  upstream: true

- ryan: 'let level: int = import "env:RYAN_N"; level'
  env:
    RYAN_N: '"off"'
  error: eval
  upstream: true

- ryan: fail "no"
  error: eval
  upstream: true

- ryan: if true then 1 else fail "no"
  json: '1'
  upstream: true

- ryan: (trace "x") 5
  json: '5'

- ryan: let step [acc, x] = acc * 10 + x; [1, 2, 3] |> fold [step, 0]
  json: '123'

- ryan: '[["bb", "a", "cc", "d"] |> sort_by len, ["ab", "c", "de"] |> sort_by lowercase]'
  json: '[["a","d","bb","cc"],["ab","c","de"]]'

- ryan: let kind n = if n % 2 == 0 then "even" else "odd"; [1, 2, 3] |> group_by kind
  json: '{"odd":[1,3],"even":[2]}'

- ryan: '[reverse [1, 2], unique [1, 1.0, 1, [2], [2], {a: 1, b: 2}, {b: 2, a: 1}], flatten [[1], [[2]], []]]'
  json: '[[2,1],[1,1.0,[2],{"a":1,"b":2}],[1,[2]]]'

- ryan: '[(slice [1, null]) [1, 2, 3], (slice [-2, 99]) "a😀b", (slice [2, 1]) [1, 2, 3]]'
  json: '[[2,3],"😀b",[]]'

- ryan: 'let d = {a: [{b: 1}]}; [(get ["a", 0, "b"]) d, (get ["a", 5]) d, (get ["x", "y"]) d ? "none"]'
  json: '[1,null,"none"]'

- ryan: 'merge [{a: {x: 1, l: [1]}, b: 1}, {a: {y: 2, l: [2]}}, {b: null}]'
  json: '{"a":{"x":1,"l":[2],"y":2},"b":null}'

- ryan: '(omit ["a", "z"]) {a: 1, b: 2}'
  json: '{"b":2}'

- ryan: '[abs (-2), abs (-2.0), pow [2, 62], pow [2, -1], pow [4.0, 0.5]]'
  json: '[2,2.0,4611686018427387904,0.5,2.0]'

- ryan: pow [2, 63]
  error: eval
  upstream: true

- ryan: '[chars "a😀", (pad_start [3, "0"]) "7", (pad_end [2, "."]) "😀", (indent 2) "a\n\nb\n"]'
  json: '[["a","😀"],"007","😀.","  a\n\n  b\n"]'

- ryan: 'to_json {"2": 1.0, "1": [9007199254740993]}'
  json: '"{\"2\":1.0,\"1\":[9007199254740993]}"'

- ryan: 'from_json "{\"2\": 1.0, \"1\": 9007199254740993}"'
  json: '{"2":1.0,"1":9007199254740993}'

- ryan: 'from_json "{a: 1}"'
  error: eval
  upstream: true

- ryan: 'let v = {"2": 1.0, "1": ["no", 9007199254740993, 1e21]}; from_yaml to_yaml v'
  json: '{"2":1.0,"1":["no",9007199254740993,1e21]}'

- ryan: 'from_yaml_stream "a: 1\n---\n- no\n"'
  json: '[{"a":1},["no"]]'

- ryan: '[base64 "é", from_base64 "w6k=", sha256 "abc"]'
  json: '["w6k=","é","ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"]'

- ryan: let merge [a, b] = a + b; merge [1, 2]
  json: '3'
  upstream: true

- ryan: import "d.json" as json
  files:
    d.json: '{"2": 1.0, "1": 1E2}'
  json: '{"2":1.0,"1":100.0}'

- ryan: import "d.json" as json
  files:
    d.json: 1 + 1
  error: syntax
  upstream: true

- ryan: import "d.yaml" as yaml
  files:
    d.yaml: |
      base: &b {x: 1.0}
      use:
        <<: *b
        80: no
        day: 2024-01-02
        big: 9007199254740993
  json: '{"base":{"x":1.0},"use":{"x":1.0,"80":"no","day":"2024-01-02","big":9007199254740993}}'

- ryan: import "d.yaml" as yaml
  files:
    d.yaml: |
      a: 1
      ---
      b: 2
  error: syntax
  upstream: true

- ryan: "{a: 1, b: 2} |> filter (\\[_, n] -> n > 1)"
  json: '[["b",2]]'

- ryan: "{a: 1} |> map (\\[k, v] -> `${k}=${v}`)"
  json: '["a=1"]'

- ryan: "[null] |> filter (\\x -> x)"
  error: eval

- ryan: "\"ab\" |> map len"
  error: eval

- ryan: "[\"ab\" |> trim_suffix \"\", \"ab\" |> trim_prefix \"ab\", \"ab\" |> trim_suffix \"xab\", \"aa\" |> trim_suffix \"a\"]"
  json: '["ab","","ab","a"]'

- ryan: "[-2.5 |> fixed 0, 0.125 |> fixed 2, -0.4 |> fixed 0, -0.0 |> fixed 1, 1e-7 |> fixed 8, 2.675 |> fixed 2]"
  json: '["-3","0.13","0","0.0","0.00000010","2.67"]'

- ryan: "[1e22 |> fixed 1, 9223372036854775807 |> fixed 2, -5 |> fixed 0]"
  json: '["10000000000000000000000.0","9223372036854775807.00","-5"]'

- ryan: "1 |> fixed 101"
  error: eval

- ryan: "1 |> fixed (-1)"
  error: eval

- ryan: "0 / 0 |> fixed 1"
  error: eval

- ryan: "1.0 / 0 |> fixed 1"
  error: eval

- ryan: "[to_text null, to_text {a: \"b\"}, to_text 1.0]"
  json: '["null","{a: \"b\"}","1"]'

- ryan: "[to_yaml_stream [], to_json_pretty {}, to_toml {a: {b: [1]}}]"
  json: '["","{}\n","[a]\nb = [1]\n"]'

- ryan: "to_toml {a: null}"
  error: eval

- ryan: "from_toml \"a = \""
  error: eval

- ryan: "assert [1, \"not a bool\"]"
  error: eval

- ryan: "sort [[1.5, \"b\"], [], [1, \"z\"], [1.5, \"a\", null], [1.5, \"a\"]]"
  json: '[[],[1,"z"],[1.5,"a"],[1.5,"a",null],[1.5,"b"]]'

- ryan: "[{z: \"b\", n: 1}, {z: \"a\", n: 1}, {z: \"a\", n: 2}] |> sort_by (\\r -> [r.z, -r.n]) |> map values"
  json: '[["a",2],["a",1],["b",1]]'

- ryan: "sort [[[2]], [[1, 0]]]"
  json: '[[[1,0]],[[2]]]'

- ryan: "sort [[1, \"a\"], [2, 3]]"
  error: eval

- ryan: "sort [[1, {}], [2]]"
  error: eval

- ryan: "sort [[1], 1]"
  error: eval

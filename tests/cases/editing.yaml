- ryan: "null |> set [[\"a\", \"b\"], 1]"
  json: '{"a":{"b":1}}'

- ryan: "{a: 1, b: 2} |> set [[\"a\"], null]"
  json: '{"a":null,"b":2}'

- ryan: "[{k: 1, v: 0}, {k: 2}, {k: 1}] |> set [[{k: 1}, \"v\"], 9]"
  json: '[{"k":1,"v":9},{"k":2},{"k":1,"v":9}]'

- ryan: "[{k: 1.0}, {k: [1, 2]}, {k: [1]}, 1] |> set [[{k: [1]}], 0]"
  json: '[{"k":1.0},{"k":[1,2]},0,1]'

- ryan: "let x = {a: [1]}; [x |> set [[\"a\", 0], 2], x]"
  json: '[{"a":[2]},{"a":[1]}]'

- ryan: "{} |> set [[\"a\", 0], 1]"
  error: eval

- ryan: "{a: 1} |> set [[\"a\", \"b\"], 1]"
  error: eval

- ryan: "[1] |> set [[-1], 1]"
  error: eval

- ryan: "{a: 1} |> set [[{a: 1}], 1]"
  error: eval

- ryan: "[1] |> set [[1.0], 1]"
  error: eval

- ryan: "[{a: null} |> update [[\"a\"], \\v -> v ? 1], 1 |> update [[], \\n -> n + 1]]"
  json: '[{"a":1},2]'

- ryan: "{} |> update [[\"a\"], \\v -> 1]"
  error: eval

- ryan: "[[1] |> unset [5], [1] |> unset [-1], 1 |> unset [\"a\"], {a: 1} |> unset [0], {a: 1} |> unset [{}]]"
  json: '[[1],[1],1,{"a":1},{"a":1}]'

- ryan: "[{k: 1, x: 1}, {k: 1}, {k: 2, x: 1}] |> unset [{k: 1}, \"x\"]"
  json: '[{"k":1},{"k":1},{"k":2,"x":1}]'

- ryan: "[{}, 1, {a: 1}] |> unset [{}]"
  json: '[1]'

- ryan: "{} |> unset []"
  error: eval

- ryan: "[[1] |> merge_patch {a: 1, b: null}, {a: 1} |> merge_patch [2], {a: 1} |> merge_patch null, {a: null, b: 1} |> merge_patch {c: 2, b: 3}]"
  json: '[{"a":1},[2],null,{"a":null,"b":3,"c":2}]'

- ryan: "[[1, [2]], {a: 3}] |> walk (\\v -> if v # int then [v] else v)"
  json: '[[[1],[[2]]],{"a":[3]}]'

- ryan: "[prune null, prune [[null], {a: {b: null}}]]"
  json: '[null,[[],{"a":{}}]]'

- ryan: "{b: 1, a: 2} |> pick [\"a\", \"b\", \"a\"]"
  json: '{"b":1,"a":2}'

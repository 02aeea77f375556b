- ryan: '[true and false, false or true, not false, not 1 == 2, not true and false, true and not false, 1 == not true]'
  json: '[false,true,true,true,false,true,false]'
  upstream: true

- ryan: '[false and 1, true or 1, true or false and false]'
  json: '[false,true,true]'
  upstream: true

- ryan: true and 1
  error: eval
  upstream: true

- ryan: 1 or true
  error: eval
  upstream: true

- ryan: not null
  error: eval
  upstream: true

- ryan: '[null ? 1, 2 ? null, false ? 1, null ? null ? 3, 1 + null ? 2, 2 ? 5 * 3, 1 ? nope]'
  json: '[1,2,false,3,3,6,1]'
  upstream: true

- ryan: '[1 == 1.0, 1.0 == 1.0, 0.0 == -0.0, [1, [2]] == [1, [2]], {a: 1, b: 2} == {b: 2, a: 1}, 1 != "1", null == null, {a: 1} == {a: 1, b: 2}]'
  json: '[false,true,true,true,true,true,true,false]'
  upstream: true

- ryan: (0 / 0) == (0 / 0)
  json: 'false'
  upstream: true

- ryan: '[1 < 1.5, 2 >= 2.0, 2 <= 1, 9007199254740993 > 9007199254740992]'
  json: '[true,true,false,true]'
  upstream: true

- ryan: '["a" < "b", "b" <= "a", "\uffff" < "😀"]'
  json: '[true,false,true]'

- ryan: null > 0
  error: eval
  upstream: true

- ryan: 1 < 2 < 3
  error: eval
  upstream: true

- ryan: '[1 in [1], 1.0 in [1], [1] in [[1]], "a" in {a: 1}, "at" in "cat", "" in "", "toString" in {}]'
  json: '[true,false,true,true,true,true,false]'
  upstream: true

- ryan: '1 in {a: 1}'
  error: eval
  upstream: true

- ryan: '[1 not in [2], "a" not in "cat"]'
  json: '[true,false]'

- ryan: '[if true then 1 else 2 + 3, 1 + if false then 1 else 2 + 3, if false then 1 else if true then 2 else 3]'
  json: '[1,6,2]'
  upstream: true

- ryan: if 0 then 1 else 2
  error: eval
  upstream: true

- ryan: if true then 1
  error: syntax
  upstream: true

- ryan: if true then 1 else nope
  json: '1'
  upstream: true

- ryan: let f x = x; [f not true, f if true then 1 else 2]
  json: '[false,1]'
  upstream: true

- ryan: '[1.9 as int, -1.9 as int, true as int, false as float, 2 as float, null as text, "a" as text, 1.0 as text, 1e18 as int]'
  json: '[1,-1,1,0.0,2.0,"null","\"a\"","1",1000000000000000000]'
  upstream: true

- ryan: '"1" as int'
  error: eval
  upstream: true

- ryan: 1e30 as int
  error: eval

- ryan: 1 + 2 as text
  error: eval
  upstream: true

- ryan: '"a,b" |> split "," |> join "-" |> uppercase'
  json: '"A-B"'

- ryan: 1 + 2 |> fmt
  json: '"3"'

- ryan: '[0] |> [5]'
  error: eval

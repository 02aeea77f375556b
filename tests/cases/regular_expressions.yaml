- ryan: "[s |> matches `^\\d{3}$` for s in [\"123\", \"1234\", \"123\\n\"]]"
  json: '[true,false,false]'

- ryan: "[\"A\\nb\" |> matches \"(?i)^a\", \"A\\nb\" |> matches \"(?m)^b\", \"é\" |> matches `^\\pL$`]"
  json: '[true,true,true]'

- ryan: "\"k=v\" |> captures `(?P<key>\\w)=(\\d)?`"
  json: '["k=","k",null]'

- ryan: "\"ab\" |> replace_matches [\"(a)|(b)\", \"[$1|$2|$10|$]\"]"
  json: '"[a||a0|$][|b|0|$]"'

- ryan: "\"x\" |> replace_matches [\"a\", \"$1\"]"
  error: eval

- ryan: "\"a\" |> matches \"(?=a)\""
  error: eval

- ryan: "\"a\" |> matches \"a{1001}\""
  error: eval

- ryan: '[len [1, 2], len {a: 1}, len "", len "é😀"]'
  json: '[2,1,0,6]'
  upstream: true

- ryan: len 1
  error: eval
  upstream: true

- ryan: '[range [0, 3], range [-2, 1], range [3, 1], range [2, 2]]'
  json: '[[0,1,2],[-2,-1,0],[],[]]'
  upstream: true

- ryan: range [0, 2.0]
  error: eval
  upstream: true

- ryan: '[zip [[1, 2, 3], ["a", "b"]], zip [{a: 1}, [2]], enumerate ["a", "b"], enumerate {k: 1}]'
  json: '[[[1,"a"],[2,"b"]],[[["a",1],2]],[[0,"a"],[1,"b"]],[[0,["k",1]]]]'
  upstream: true

- ryan: zip [[1], [2], [3]]
  error: eval

- ryan: '[sum [], sum [1, 2], sum [1, 0.5, 0.5]]'
  json: '[0,3,2.0]'
  upstream: true

- ryan: '[max [1, 3, 2], max [3, 2.0], min [-1, 4], min [-3, 2.0]]'
  json: '[3,3.0,-1,-3.0]'
  upstream: true

- ryan: '[max [-1, -2], min [1, 2], min [2.5, 3]]'
  json: '[-1,1,2.5]'

- ryan: max []
  error: eval

- ryan: sum ["a"]
  error: eval

- ryan: '[all [], all [true, false], all [true]]'
  json: '[true,false,true]'
  upstream: true

- ryan: '[any [], any [false, true], any[x > 1 for x in [1]]]'
  json: '[false,true,false]'

- ryan: all [1]
  error: eval

- ryan: '[sort [10, 9, 1], sort [2.5, -1.0], sort ["b", "a", "B", "😀", "\uffff"], sort [true, false], sort [], sort [[1]]]'
  json: "[[1,9,10],[-1.0,2.5],[\"B\",\"a\",\"b\",\"\uFFFF\",\"😀\"],[false,true],[],[[1]]]"
  upstream: true

- ryan: sort [2, 1.5, 1, 1.0]
  json: '[1,1.0,1.5,2]'

- ryan: sort [1, "a"]
  error: eval
  upstream: true

- ryan: sort [[1], [0]]
  json: '[[0],[1]]'

- ryan: let xs = [2, 1]; [sort xs, xs]
  json: '[[1,2],[2,1]]'
  upstream: true

- ryan: '[keys {b: 1, a: 2}, values {b: 1, a: 2}]'
  json: '[["b","a"],[1,2]]'
  upstream: true

- ryan: keys [1]
  error: eval

- ryan: '[(split ",") "a,,b", (split ",") "", (split "") "a😀", (split "ab") "1ab2", (split ".") "a.b"]'
  json: '[["a","","b"],[""],["","a","😀",""],["1","2"],["a","b"]]'
  upstream: true

- ryan: split "," "a,b"
  error: eval
  upstream: true

- ryan: '[(join ", ") ["a", "b"], (join "-") []]'
  json: '["a, b",""]'
  upstream: true

- ryan: (join ",") [1]
  error: eval

- ryan: '[(replace ["a", "$&$1"]) "banana", (replace ["", "-"]) "a😀", (replace [".", "!"]) "a.b", (replace ["aa", "b"]) "aaa"]'
  json: '["b$&$1n$&$1n$&$1","-a-😀-","a!b","ba"]'
  upstream: true

- ryan: '[trim " \t a b \n", trim_start " a ", trim_end " a ", trim "\u0085a\u00a0", trim "\ufeffa"]'
  json: "[\"a b\",\"a \",\" a\",\"a\",\"\uFEFFa\"]"
  upstream: true

- ryan: trim 1
  error: eval

- ryan: '[(starts_with "ab") "abc", (starts_with "") "", (ends_with "ab") "abc"]'
  json: '[true,true,false]'
  upstream: true

- ryan: '[uppercase "straße", lowercase "ÀÉΣ ΟΔΟΣ"]'
  json: '["STRASSE","àéς οδος"]'
  upstream: true

- ryan: '[parse_int "12", parse_int "+5", parse_int "-0", parse_int "007", parse_int "9223372036854775807"]'
  json: '[12,5,0,7,9223372036854775807]'
  upstream: true

- ryan: parse_int " 5"
  error: eval
  upstream: true

- ryan: parse_int "1.0"
  error: eval
  upstream: true

- ryan: parse_int ""
  error: eval
  upstream: true

- ryan: parse_int "0x10"
  error: eval
  upstream: true

- ryan: '[parse_float "1", parse_float ".5", parse_float "1.", parse_float "-1E3", fmt parse_float "Infinity", fmt parse_float "nan"]'
  json: '[1.0,0.5,1.0,-1000.0,"inf","NaN"]'
  upstream: true

- ryan: parse_float "1x"
  error: eval
  upstream: true

- ryan: parse_float ""
  error: eval
  upstream: true

- ryan: '[floor 1.5, floor (-1.5), ceil 1.2, ceil (-0.5), round 2.5, round (-2.5), round 0.49999999999999994]'
  json: '[1.0,-2.0,2.0,-0.0,3.0,-3.0,0.0]'
  upstream: true

- ryan: '[floor 1, ceil 2, round 3]'
  json: '[1,2,3]'

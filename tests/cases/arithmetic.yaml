- ryan: '[2 + 3, 2.0 + 3, 5 - 4 * 3 / 2, (2 + 3) * 4, 23.0 % 7.0]'
  json: '[5,5.0,-1,20,2.0]'
  upstream: true

- ryan: '[7 / 2, -7 / 2, 7 / -2, -7 % 3, 7 % -3, 7 / 2.0, -7.5 % 2]'
  json: '[3,-3,-3,-1,1,3.5,-1.5]'
  upstream: true

- ryan: '[0 * -1, -4 % 2, -1 / 2, 0.0 * -1]'
  json: '[0,0,0,-0.0]'
  upstream: true

- ryan: '[1.5 + 0.5, 4.0 / 2, 3 * 1.0, 0.1 + 0.2]'
  json: '[2.0,2.0,3.0,0.30000000000000004]'
  upstream: true

- ryan: '[10 % 4 * 2, 10 * 4 % 3, 10 % 4 / 2, 1 + 10 % 4, 10 - 3 - 2, 100 / 10 / 5]'
  json: '[2,1,0,3,5,2]'
  upstream: true

- ryan: '[1 -1, 5 - -1, 1 +1]'
  json: '[0,6,2]'
  upstream: true

- ryan: '[9007199254740991 + 2, 4294967296 * 2147483647, 9223372036854775807 / 10, 9223372036854775807 % 1000, 9007199254740993 - 9007199254740992]'
  json: '[9007199254740993,9223372032559808512,922337203685477580,807,1]'
  upstream: true

- ryan: (9007199254740993 - 9007199254740992) == 1
  json: 'true'
  upstream: true

- ryan: 9223372036854775807 + 1
  error: eval

- ryan: -9223372036854775808 / -1
  error: eval

- ryan: '`${1 / 0} ${1 % 0} ${1.0 / 0} ${-1.0 / 0}`'
  json: '"NaN NaN inf -inf"'
  upstream: true

- ryan: '{a: [1 / 0]}'
  error: output

- ryan: let x = 3; [-x, 2 * -x, - x + 1, -(1.5), -len [1], x -1]
  json: '[-3,-6,-2,-1.5,-1,2]'

- ryan: let x = 0; -x
  json: '0'

- ryan: -"a"
  error: eval

- ryan: let f x = x; f (-1)
  json: '-1'
  upstream: true

- ryan: let f x = x; f -1
  error: eval
  upstream: true

- ryan: 1 + null
  error: eval
  upstream: true

- ryan: '"a" + 1'
  error: eval
  upstream: true

- ryan: '[1] + {}'
  error: eval
  upstream: true

- ryan: '["a" + "b", [1] + [2], {a: 1, b: 2} + {c: 3, a: 4}]'
  json: '["ab",[1,2],{"a":4,"b":2,"c":3}]'
  upstream: true

- ryan: '{a: {x: 1}} + {a: {y: 2}}'
  json: '{"a":{"y":2}}'
  upstream: true

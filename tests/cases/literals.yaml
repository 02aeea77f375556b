- ryan: 'null'
  json: 'null'
  upstream: true

- ryan: 'true'
  json: 'true'
  upstream: true

- ryan: '[false, 0, -0, +7, 007, 1_000, 1__0_]'
  json: '[false,0,0,7,7,1000,10]'
  upstream: true

- ryan: '[1.0, 1., 1.e2, 1e3, 1e+2, 11e-2, 1_0.5_0, -0.0, 0.1, 0.05]'
  json: '[1.0,1.0,100.0,1000.0,100.0,0.11,10.5,-0.0,0.1,0.05]'
  upstream: true

- ryan: '[1e15, 1e16, 1e21, 0.00001, 0.000001, 1.5e-7, 5e-324, 1.7976931348623157e308, 123456789012345678.0]'
  json: '[1000000000000000.0,1e16,1e21,0.00001,1e-6,1.5e-7,5e-324,1.7976931348623157e308,1.2345678901234568e17]'
  upstream: true

- ryan: '[9007199254740991, 9007199254740993, 9223372036854775807, -9223372036854775808]'
  json: '[9007199254740991,9007199254740993,9223372036854775807,-9223372036854775808]'
  upstream: true

- ryan: '[9223372036854775808, -9223372036854775809]'
  json: '[9.223372036854776e18,-9.223372036854776e18]'
  upstream: true

- ryan: '[1E3, 2E-2]'
  json: '[1000.0,0.02]'

- ryan: '.5'
  error: syntax
  upstream: true

- ryan: '1e400'
  error: output

- ryan: '"a\"b\\c\/d\b\f\n\r\t\u00e9\u0000\u001f"'
  json: '"a\"b\\c/d\b\f\n\r\té\u0000\u001f"'
  upstream: true

- ryan: |-
    "two
    lines"
  json: '"two\nlines"'
  upstream: true

- ryan: "\"two\r\nlines\rand\\r\""
  json: '"two\nlines\nand\r"'

- ryan: '"\ud83d\ude00"'
  json: '"😀"'

- ryan: '"\ud800"'
  error: syntax
  upstream: true

- ryan: '"C:\Users\me"'
  error: syntax
  upstream: true

- ryan: '''single'''
  error: syntax
  upstream: true

- ryan: '"unclosed'
  error: syntax
  upstream: true

- ryan: '"é😀 // not a comment"'
  json: '"é😀 // not a comment"'
  upstream: true

- ryan: "\n"
  json: 'null'
  upstream: true

- ryan: |
    // only a comment
  json: 'null'
  upstream: true

- ryan: // only a comment
  json: 'null'

- ryan: 1 // last line
  json: '1'

- ryan: "[1,\r\n// note\r\n2]\r\n"
  json: '[1,2]'

- ryan: "[1, // note\r2]"
  json: '[1,2]'

- ryan: /* block */ 1
  error: syntax
  upstream: true

- ryan: '[0x1F, 0o644, -0b101, +0xf_f, 0x7fffffffffffffff, -0x8000000000000000, -0x0]'
  json: '[31,420,-5,255,9223372036854775807,-9223372036854775808,0]'

- ryan: 'let f 0o10 = 1; [f 8, 1 -0x1, 0x1e+1, 0x10 as float]'
  json: '[1,0,31,16.0]'

- ryan: 'import "none" or import "none" or false or 0 == 0or false'
  json: 'true'

- ryan: '0x8000000000000000'
  error: syntax

- ryan: '0o648'
  error: syntax

- ryan: '0x1G'
  error: syntax

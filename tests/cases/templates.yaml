- ryan: '[``, `plain`, `a${1 + 1}b`, `${"x"}${"y"}`, `$ {x} $x $`]'
  json: '["","plain","a2b","xy","$ {x} $x $"]'
  upstream: true

- ryan: '`\${x} \` a\nb \\d`'
  json: '"${x} ` a\\nb \\\\d"'
  upstream: true

- ryan: |-
    `line
    two`
  json: '"line\ntwo"'
  upstream: true

- ryan: "`line\r\ntwo`"
  json: '"line\ntwo"'

- ryan: '`${null} ${true} ${1.0} ${1e21} ${1e-7} ${-0.0} ${[1, "a"]} ${{a: "x", "b c": 2.5}}`'
  json: '"null true 1 1000000000000000000000 0.0000001 -0 [1, \"a\"] {a: \"x\", b c: 2.5}"'
  upstream: true

- ryan: '`${`in${"ner"}`} ${"}"} ${ {a: 1}.a }`'
  json: '"inner } 1"'
  upstream: true

- ryan: '`${ 1 +}`'
  error: syntax

- ryan: '`${HOME:-x}`'
  error: syntax

- ryan: '`${nope}`'
  error: eval
  upstream: true

- ryan: '[fmt "a", fmt [], fmt {}, fmt 1.50, fmt (-2), fmt "é😀 ''"]'
  json: '["\"a\"","[]","{}","1.5","-2","\"é😀 ''\""]'
  upstream: true

- ryan: fmt "q\"b\\n\n\r\t\u0000\u0001\u007f\u00a0\u0301\u200b"
  json: '"\"q\\\"b\\\\n\\n\\r\\t\\0\\u{1}\\u{7f}\\u{a0}\\u{301}\\u{200b}\""'
  upstream: true

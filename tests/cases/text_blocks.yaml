- ryan: "\"\"\"\n  one \\t ${x}\n\n \n     \n    two  \n  \"\"\""
  json: '"one \\t ${x}\n\n\n   \n  two  \n"'

- ryan: "\"\"\"\t\r\n\ta\r\n\tb\r\t\"\"\""
  json: '"a\nb\n"'

- ryan: "[\"\"\"\na \"\"\" b\n\"\"\", \"\"\"\"\"\n\"\"\"\"\n\"\"\"\"\"]"
  json: '["a \"\"\" b\n","\"\"\"\"\n"]'

- ryan: "{a: \"\"\"\n // kept\n \"\"\" |> trim, b: ```\n```}"
  json: '{"a":"// kept","b":""}'

- ryan: "let v = \"x\\n\\ny\\n\"; ```\n - ${v}\n   ${v}  \n   ${v}!\n ```"
  json: '"- x\n\ny\n\n  x\n\n  y\n  x\n\n  y\n!\n"'

- ryan: "```\na\n  ${\"\"} \n  ${\"\"}b\n```"
  json: '"a\n\n  b\n"'

- ryan: "```\n ${\"a\\nb\"}${\"c\\nd\"}\n```"
  json: '" a\n bc\nd\n"'

- ryan: "```\n    ${[\n1, // ```\n```\nin\n```,\n]} \\``` \\$ $ \\\n    ```"
  json: '"[1, \"in\\n\"] ``` $ $ \\\n"'

- ryan: "````\n```\n````"
  json: '"```\n"'

- ryan: "{(\"\"\"\nk\n\"\"\"): 1}"
  json: '{"k\n":1}'

- ryan: "\"\"\"\na\n\"\"\"\""
  error: syntax

- ryan: "```\na\n````"
  error: syntax

- ryan: "\"\"\"\n\ta\n  \"\"\""
  error: syntax

- ryan: "```\n${1}\n ```"
  error: syntax

- ryan: "{\"\"\"\na\n\"\"\": 1}"
  error: syntax

- ryan: "{```\na\n```: 1}"
  error: syntax

- ryan: "let a = 1; {\"\"\"\na\n\"\"\"}"
  error: syntax

- ryan: "let \"\"\"\n\"\"\" = \"\"; 1"
  error: syntax

- ryan: "import \"\"\"\na\n\"\"\" or 1"
  error: syntax

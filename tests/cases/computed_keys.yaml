- ryan: "let env = \"qa\"; {`db_${env}`: 1, (env): 2, env: 3, (\"q\" + \"a\"): 4}"
  json: '{"db_qa":1,"qa":4,"env":3}'

- ryan: "{(fail \"key\"): fail \"value\" if false}"
  json: '{}'

- ryan: "[{(k): 0} for k in [\"a\", \"b\"]]"
  json: '[{"a":0},{"b":0}]'

- ryan: "{(k): 1 for k in [\"a\"]}"
  json: '{"a":1}'

- ryan: "{(null): 1}"
  error: eval

- ryan: "{(\"a\") + \"b\": 1}"
  error: syntax

- ryan: "{`a`}"
  error: syntax

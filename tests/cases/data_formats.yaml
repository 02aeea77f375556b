- ryan: "import \"d.json\" as jsonc"
  files:
    "d.json": "{\n// a\n\"a\": [1.0, 2,], /* b */ \"2\": \"//x\",\n}"
  json: '{"a":[1.0,2],"2":"//x"}'

- ryan: "import \"d.json\" as jsonc"
  files:
    "d.json": "{a: 1}"
  error: syntax

- ryan: "import \"d.json\" as json"
  files:
    "d.json": "[1,]"
  error: syntax

- ryan: "import \"d.toml\" as toml"
  files:
    "d.toml": "z = 1.0\nn = 9223372036854775807\nd = 2024-03-01\n[[a.b]]\nm = 0o644\n"
  json: '{"z":1.0,"n":9223372036854775807,"d":"2024-03-01","a":{"b":[{"m":420}]}}'

- ryan: "import \"d.toml\" as toml"
  files:
    "d.toml": "a = 1\na = 2"
  error: syntax

- ryan: "import \"d.toml\" as toml"
  files:
    "d.toml": "t = 1979-05-27T07:32:00.123456Z\n2 = 0"
  json: '{"t":"1979-05-27T07:32:00.123456Z","2":0}'

- ryan: "import \"d.yaml\" as yaml"
  files:
    "d.yaml": "mode: 0644\nhost: yes"
  json: '{"mode":644,"host":"yes"}'

- ryan: "import \"d.yaml\" as yaml {version: \"1.1\"}"
  files:
    "d.yaml": "on: [0644, yes, Off, \"no\", 1_000, n, 22:22, 2024-03-01]"
  json: '{"on":[420,true,false,"no",1000,"n","22:22","2024-03-01"]}'

- ryan: "import \"d.yaml\" as yaml"
  files:
    "d.yaml": "%YAML 1.1\n---\nmode: 0644"
  json: '{"mode":644}'

- ryan: "import \"d.yaml\" as yaml {stream: true}"
  files:
    "d.yaml": "---\na: 1\n---\n# nothing\n---\nnull\n---\n"
  json: '[{"a":1},null]'

- ryan: "import \"d.yaml\" as yaml"
  files:
    "d.yaml": "a: 1\n---\n"
  json: '{"a":1}'

- ryan: "import \"d.yaml\" as yaml {tags: true}"
  files:
    "d.yaml": "a: !Ref 12\nb: !If [c, !Sub \"x\"]\nc: !!str 1"
  json: '{"a":{"!Ref":"12"},"b":{"!If":["c",{"!Sub":"x"}]},"c":"1"}'

- ryan: "import \"d.yaml\" as yaml"
  files:
    "d.yaml": "a: !Ref b"
  error: syntax

- ryan: "import \"d.yaml\" as yaml"
  files:
    "d.yaml": "%TAG !c! tag:yaml.org,2002:\n---\na: !c!str 1"
  json: '{"a":"1"}'

- ryan: "import \"d.yaml\" as yaml {streams: true}"
  files:
    "d.yaml": "1"
  error: syntax

- ryan: "import \"d.yaml\" as yaml {stream: true} or 7"
  json: '7'

- ryan: "import \"d.yaml\" as yaml"
  files:
    "d.yaml": "args: [\n  \"a\",\n]\nb: 1"
  json: '{"args":["a"],"b":1}'

- ryan: "import \"d.yaml\" as yaml"
  files:
    "d.yaml": "a:\n  d: \"one\n  two\""
  json: '{"a":{"d":"one two"}}'

- ryan: "(import \"d.yaml\" as yaml).d"
  files:
    "d.yaml": "a: &a {x: 1}\nb: &b {x: 2}\nd:\n  <<: *a\n  <<: *b"
  json: '{"x":1}'

- ryan: "(import \"d.yaml\" as yaml).d == {x: 1, y: 2}"
  files:
    "d.yaml": "a: &a {x: 1}\nb: &b {y: 2}\nd:\n  <<: *a\n  <<: *b"
  json: 'true'

- ryan: "to_yaml [\":99\", \"80,443\"]"
  json: '"- \":99\"\n- \"80,443\"\n"'

- ryan: "to_yaml {a: \"x\\n\\n\"}"
  json: '"a: |+\n  x\n\n"'

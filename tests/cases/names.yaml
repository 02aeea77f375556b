- ryan: let notes = 1; let order = 2; let index = 3; let android = 4; let f x = x; [notes, f order, f index, f android]
  json: '[1,2,3,4]'

- ryan: let nullable = 1; let trueish = 2; let falsey = 3; [nullable, trueish, falsey]
  json: '[1,2,3]'

- ryan: let iffy = 1; let letter = 2; let imports = 3; let types = 4; let format = 5; [iffy, letter, imports, types, format]
  json: '[1,2,3,4,5]'
  upstream: true

- ryan: let _x = 1; let f _y = _y + _x; f 2
  json: '3'

- ryan: let type = 1; 2
  error: syntax
  upstream: true

- ryan: let text = 1; 2
  error: syntax
  upstream: true

- ryan: '{type: "ClusterIP", text: 1, number: 2, in: 3, if: 4, null: 5, import: 6}'
  json: '{"type":"ClusterIP","text":1,"number":2,"in":3,"if":4,"null":5,"import":6}'

- ryan: '{"type": {"as": 1}}.type.as'
  json: '1'

- ryan: 'type S = {type: text}; let s: S = {type: "a"}; let {type: "a"} = s; s'
  json: '{"type":"a"}'

- ryan: let constructor = 1; let __proto__ = 2; [constructor, __proto__]
  json: '[1,2]'

- ryan: toString
  error: eval
  upstream: true

// The YAML that version 0.1.0 wrote, which was js-yaml's presenter with these settings. `alsoQuoted`
// tells the texts that have been corrected since.
import { COLLECTION_STYLE, DUMP_SCHEMA, present, SCALAR_STYLE } from "js-yaml";
import { floatLiteral } from "../../lib/values/floats.ts";

const MISREAD_WHEN_PLAIN =
  /^(?:=|<<|[-+]?(?:0[box][\da-fA-F_]*|(?:\d[\d_:]*)?(?:\.[\d_]*)?(?:[eE][-+]?\d+)?)|\d{4}-\d\d?-\d\d?(?:[Tt\s].*)?)$/;
const MISREAD_IN_BLOCK = /^\n*[ \t]+\n|\n[ \t]+\n*$/;

export function releasedYaml(document, alsoQuoted) {
  const node = (kind, type, more) => ({ kind, tag: `tag:yaml.org,2002:${type}`, ...more });
  const scalar = (type, value, style = SCALAR_STYLE.PLAIN) =>
    node("scalar", type, { value, style });
  const style = COLLECTION_STYLE.BLOCK;
  function nodeOf(part) {
    if (Array.isArray(part)) return node("sequence", "seq", { style, items: part.map(nodeOf) });
    if (part instanceof Map) {
      const items = [...part].map(([key, value]) => ({ key: nodeOf(key), value: nodeOf(value) }));
      return node("mapping", "map", { style, items });
    }
    if (typeof part === "number") {
      const literal = floatLiteral(part).replace(/^(-?\d)e/, "$1.0e").replace(/e(?=\d)/, "e+");
      return scalar("float", literal);
    }
    if (typeof part !== "string") {
      return scalar({ bigint: "int", boolean: "bool", object: "null" }[typeof part], `${part}`);
    }
    const quoted = MISREAD_WHEN_PLAIN.test(part) || MISREAD_IN_BLOCK.test(part) || alsoQuoted(part);
    return scalar("str", part, quoted ? SCALAR_STYLE.DOUBLE_QUOTED : undefined);
  }
  return present([{ contents: nodeOf(document), directives: [] }], {
    schema: DUMP_SCHEMA,
    lineWidth: -1,
    quoteStyle: "double",
  });
}

// The only file that touches js-yaml. It parses and lays out; what a document means is decided in
// yaml_composer.ts, where each step can be exact, located and metered.
import * as library from "js-yaml";
import { Fault, type Path, toFault } from "../diagnostics/fault.ts";
import type { Source } from "../diagnostics/source.ts";
import { Dict } from "../values/dict.ts";
import { floatLiteral } from "../values/floats.ts";
import type { Meter } from "../values/meter.ts";
import { Float, isInt, isList, type List, type Value } from "../values/value.ts";
import type { ByteBuffer } from "./byte_buffer.ts";
import { unwritable } from "./unwritable.ts";
import { Composer, type YamlDocument } from "./yaml_composer.ts";

const { COLLECTION_STYLE, EVENT_ID, SCALAR_STYLE } = library;

/** The library cannot be metered as it runs, so the most that it could use is paid ahead. */
const BYTES_PER_NODE = 300;
const STEPS_PER_NODE = 20;

function countMatches(text: string, pattern: RegExp): number {
  let count = 0;
  while (pattern.test(text)) count++;
  return count;
}

function parseEvents(source: Source, meter: Meter): library.Event[] {
  meter.examine(source.text.length);
  // No node comes without one of these; an escape or a line costs as much.
  const nodes = 1 + countMatches(source.text, /[-?:,[{\\\n\r']/g);
  meter.spend(nodes * STEPS_PER_NODE);
  meter.allocate(nodes * BYTES_PER_NODE);
  try {
    // The library counts scalars and may count a key twice; the composer has the exact check.
    return library.parseEvents(source.text, { maxDepth: meter.limits.depth + 3 });
  } catch (error) {
    if (!(error instanceof library.YAMLException)) throw error;
    const start = Math.min(error.mark?.position ?? 0, source.text.length);
    const tooDeep = error.reason.includes("maxDepth");
    const fault = tooDeep
      ? meter.exceeded("depth")
      : new Fault("syntax", `invalid YAML: ${error.reason}`);
    throw fault.at(source, { start, end: start });
  }
}

/** Reads YAML 1.2 with anchors and merge keys. Its faults have a place in `source`. */
export function readYamlStream(source: Source, meter: Meter): YamlDocument[] {
  const composer = new Composer(meter);
  const slice = (start: number, end: number): string | undefined =>
    start < 0 ? undefined : source.text.slice(start, end);
  try {
    for (const event of parseEvents(source, meter)) {
      if (event.type === EVENT_ID.DOCUMENT) composer.open("document", { start: -1 });
      else if (event.type === EVENT_ID.POP) composer.close();
      else if (event.type === EVENT_ID.ALIAS) {
        composer.alias(slice(event.anchorStart, event.anchorEnd)!, event.anchorStart);
      } else {
        const anchor = slice(event.anchorStart, event.anchorEnd);
        const tag = slice(event.tagStart, event.tagEnd);
        if (event.type !== EVENT_ID.SCALAR) {
          composer.open(event.type === EVENT_ID.MAPPING ? "map" : "seq", {
            start: event.start,
            anchor,
            tag,
          });
        } else {
          const text = library.getScalarValue(source.text, event);
          composer.scalar(text, event.style === SCALAR_STYLE.PLAIN, {
            start: event.valueStart,
            anchor,
            tag,
          });
        }
      }
    }
  } catch (error) {
    throw toFault(error).at(source, { start: composer.offset, end: composer.offset });
  }
  return composer.documents;
}

/** Reads one document. No document at all is `null`. */
export function readYaml(source: Source, meter: Meter): Value {
  const [first, second] = readYamlStream(source, meter);
  if (!second) return first ? first.value : null;
  const help = 'to read them as a list, write `import "…" as text |> from_yaml_stream`';
  throw new Fault("syntax", "expected one YAML document, found several", { help })
    .at(source, { start: second.start, end: second.start });
}

/** YAML 1.1 wants a point in a float, and a sign in its exponent. */
function yamlFloat(float: number): string {
  return floatLiteral(float).replace(/^(-?\d)e/, "$1.0e").replace(/e(?=\d)/, "e+");
}

/** Plain scalars that some parser of YAML 1.1 or 1.2 takes for a number, a date or a special key. */
const MISREAD_WHEN_PLAIN =
  /^(?:=|<<|[-+]?(?:0[box][\da-fA-F_]*|(?:\d[\d_:]*)?(?:\.[\d_]*)?(?:[eE][-+]?\d+)?)|\d{4}-\d\d?-\d\d?(?:[Tt\s].*)?)$/;

/** Parsers disagree on a block whose first or last line holds only white space. */
const MISREAD_IN_BLOCK = /^\n*[ \t]+\n|\n[ \t]+\n*$/;

/** Writes each value as a document in block style, which YAML 1.1 and 1.2 read alike. */
export function writeYaml(documents: List, out: ByteBuffer, meter: Meter, inStream: boolean): void {
  const path: Path = [];

  function scalar(type: string, value: string, quoted: boolean = false): library.Node {
    out.prepay(value.length);
    // A line is indented, and a control character becomes an escape.
    const growth = countMatches(value, /[^ -~]/g);
    meter.spend(value.length + 4 * growth);
    meter.chargeText(value.length + (growth + 1) * (2 * path.length + 32));
    const style = quoted ? SCALAR_STYLE.DOUBLE_QUOTED : SCALAR_STYLE.PLAIN;
    return { kind: "scalar", tag: `tag:yaml.org,2002:${type}`, tagged: false, style, value };
  }

  function nodeAt(value: Value, step: string | number): library.Node {
    path.push(step);
    const node = nodeOf(value);
    path.pop();
    return node;
  }

  function nodeOf(value: Value): library.Node {
    meter.spend(STEPS_PER_NODE + path.length);
    meter.allocate(BYTES_PER_NODE + 8 * path.length);
    if (typeof value === "string") {
      return scalar("str", value, MISREAD_WHEN_PLAIN.test(value) || MISREAD_IN_BLOCK.test(value));
    }
    if (value === null) return scalar("null", "null");
    if (typeof value === "boolean") return scalar("bool", `${value}`);
    if (isInt(value)) return scalar("int", `${value}`);
    if (value instanceof Float && Number.isFinite(value.value)) {
      return scalar("float", yamlFloat(value.value));
    }
    if (!isList(value) && !(value instanceof Dict)) throw unwritable(value, path, "YAML output");
    meter.checkDepth(path.length + 1);
    out.prepay(1);
    const shared = { tagged: false, style: COLLECTION_STYLE.BLOCK };
    if (isList(value)) {
      return {
        kind: "sequence",
        tag: "tag:yaml.org,2002:seq",
        ...shared,
        items: value.map(nodeAt),
      };
    }
    const items = value.keys.map((key, at) => ({
      key: nodeOf(key),
      value: nodeAt(value.values[at], key),
    }));
    return { kind: "mapping", tag: "tag:yaml.org,2002:map", ...shared, items };
  }

  const trees = documents.map((value, at) => ({
    contents: inStream ? nodeAt(value, at) : nodeOf(value),
    directives: [],
  }));
  out.addText(
    library.present(trees, { schema: library.DUMP_SCHEMA, lineWidth: -1, quoteStyle: "double" }),
  );
}

// The only file that touches js-yaml. It parses; what a document means is decided in
// composer.ts, where each step can be exact, located and metered.
import * as library from "js-yaml";
import { Fault, stackFull, toFault } from "../../diagnostics/fault.ts";
import type { Source } from "../../diagnostics/source.ts";
import type { Meter } from "../../values/meter.ts";
import { levelsThatFit } from "../../values/stack.ts";
import { countMatches } from "../../values/text.ts";
import type { Value } from "../../values/value.ts";
import { Composer, type YamlDocument } from "./composer.ts";

const { EVENT_ID, SCALAR_STYLE } = library;

/** The library cannot be metered as it runs, so the most that it could use is paid ahead. */
const BYTES_PER_NODE = 300;
const STEPS_PER_NODE = 20;
const STACK_BYTES_PER_LEVEL = 768;

function parseEvents(source: Source, meter: Meter): library.Event[] {
  meter.examine(source.text.length);
  // No node comes without one of these; an escape or a line costs as much.
  const nodes = 1 + countMatches(source.text, /[-?:,[{\\\n\r']/g);
  meter.spend(nodes * STEPS_PER_NODE);
  meter.allocate(nodes * BYTES_PER_NODE);
  // The library counts scalars and may count a key twice; the composer has the exact check.
  const wantedDepth = Math.min(meter.limits.depth, nodes) + 3;
  const maxDepth = levelsThatFit(wantedDepth, STACK_BYTES_PER_LEVEL);
  try {
    return library.parseEvents(source.text, { maxDepth });
  } catch (error) {
    if (!(error instanceof library.YAMLException)) throw error;
    const start = Math.min(error.mark?.position ?? 0, source.text.length);
    const tooDeep = error.reason.includes("maxDepth");
    const fault = tooDeep
      ? maxDepth < wantedDepth ? stackFull() : meter.exceeded("depth")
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

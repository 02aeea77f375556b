// Reads YAML. This is the only file that uses js-yaml, and only for parsing. The values are built
// in composer.ts, where we can keep numbers exact, locate each fault and charge the meter.
import * as library from "js-yaml";
import { Fault, stackFull, toFault } from "../../diagnostics/fault.ts";
import type { Source } from "../../diagnostics/source.ts";
import type { Meter } from "../../values/meter.ts";
import { BYTES, STEPS } from "../../values/prices.ts";
import { levelsThatFit } from "../../values/stack.ts";
import type { Value } from "../../values/value.ts";
import { type Hint, TEMPLATE_HINT } from "../common/hints.ts";
import type { FileOutline } from "../common/outline.ts";
import {
  Composer,
  type Directives,
  type Properties,
  type ReadingOptions,
  type YamlDocument,
} from "./composer.ts";
import { joinFlowLines } from "./flow_lines.ts";
import { yamlHint } from "./hints.ts";
import { Outliner } from "./outline.ts";
import { readIfSimple } from "./simple_reader.ts";

const { EVENT_ID, SCALAR_STYLE } = library;

const STACK_BYTES_PER_LEVEL = 768;

/**
 * Marks the characters that bound the number of nodes, since every node needs one of them. Escapes
 * and line breaks are included because each costs as much as a node.
 */
const NODE_CHARACTERS = new Uint8Array(128);
for (const mark of "-?:,[{\\\n\r'") NODE_CHARACTERS[mark.charCodeAt(0)] = 1;

/** Charges for the largest number of nodes that the text could have, and returns that number. */
function chargeForNodes(text: string, meter: Meter): number {
  meter.chargeSlowScan(text.length);
  let nodes = 1;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < NODE_CHARACTERS.length) nodes += NODE_CHARACTERS[code];
  }
  meter.spend(nodes * STEPS.yamlNode);
  meter.allocate(nodes * BYTES.yamlNode);
  return nodes;
}

function tryToParse(
  text: string,
  meter: Meter,
  nodes: number = chargeForNodes(text, meter),
): library.Event[] | { fault: Fault; offset: number } {
  // The library's depth includes scalars and may count a key twice, so it is given some slack. The
  // composer enforces the exact limit.
  const wantedDepth = Math.min(meter.limits.depth, nodes) + 3;
  const maxDepth = levelsThatFit(wantedDepth, STACK_BYTES_PER_LEVEL);
  try {
    return library.parseEvents(text, { maxDepth });
  } catch (error) {
    if (!(error instanceof library.YAMLException)) throw error;
    const fault = !error.reason.includes("maxDepth")
      ? new Fault("syntax", `invalid YAML: ${error.reason}`)
      : maxDepth < wantedDepth
      ? stackFull()
      : meter.exceeded("depth");
    return { fault, offset: Math.min(error.mark?.position ?? 0, text.length) };
  }
}

/** A line that may come before the content of a document: a comment, a directive or a marker. */
const PREFIX_LINE = /^(?:[ \t]*(?:#|$)|%|(?:---|\.\.\.)(?:[ \t]+#|[ \t]*$))/;

/**
 * Joining files leaves a byte-order mark at the start of a document's content, after comments or
 * `---`. The library would take it for a part of the first key. It is replaced by a line break, so
 * that every offset and every indentation stays as it is.
 */
function withoutLeadingMarks(text: string): string {
  if (!text.includes("\ufeff")) return text;
  let isInPrefix = true;
  return text.replace(/[^\n\r]+/g, (line) => {
    const content = line.replace(/^\ufeff+/, "");
    const isSkipped = isInPrefix;
    isInPrefix = PREFIX_LINE.test(content) && (isInPrefix || /^[-.]/.test(content));
    return isSkipped ? content.padStart(line.length, "\n") : line;
  });
}

/**
 * Parses a text into events. After a syntax error it tries once more on the result of
 * `joinFlowLines`, which tolerates missing indentation inside brackets and quotes.
 */
function parseEvents(source: Source, meter: Meter, paidNodes?: number): library.Event[] {
  const text = withoutLeadingMarks(source.text);
  let outcome = tryToParse(text, meter, paidNodes);
  if (Array.isArray(outcome)) return outcome;
  let hint: Hint | undefined;
  if (outcome.fault.kind === "syntax") {
    meter.spend(text.length);
    meter.allocate(BYTES.yamlRetry * text.length);
    const joined = joinFlowLines(text);
    if (joined.text !== text) outcome = tryToParse(joined.text, meter);
    if (Array.isArray(outcome)) {
      // In the joined text every quoted scalar is on one line, so the library has marked them for
      // its fast path, which does not fold lines. They are decoded from the original text, which
      // may need folding.
      for (const event of outcome) if (event.type === EVENT_ID.SCALAR) event.fast = false;
      return outcome;
    }
    hint = outcome.fault.kind === "syntax" ? yamlHint(text, outcome.offset, joined) : undefined;
  }
  const { fault, offset } = outcome;
  throw withHint(fault, hint, offset, source);
}

function withHint(fault: Fault, hint: Hint | undefined, offset: number, source: Source): Fault {
  if (hint?.message) fault.message = `invalid YAML: ${hint.message}`;
  fault.help ??= hint?.help;
  const start = hint?.offset ?? offset;
  return fault.at(source, { start, end: start });
}

function directivesOf({ directives }: library.DocumentEvent): Directives {
  return {
    version: directives.find((one) => one.kind === "yaml")?.version,
    prefixes: new Map(
      directives.flatMap((one) => one.kind === "tag" ? [[one.handle, one.prefix] as const] : []),
    ),
  };
}

function propertiesOf(
  event: library.ScalarEvent | library.MappingEvent | library.SequenceEvent,
  text: string,
): Properties {
  const { anchorStart, anchorEnd, tagStart, tagEnd } = event;
  return {
    start: event.type === EVENT_ID.SCALAR ? event.valueStart : event.start,
    anchor: anchorStart < 0 ? undefined : text.slice(anchorStart, anchorEnd),
    tag: tagStart < 0 ? undefined : { written: text.slice(tagStart, tagEnd), start: tagStart },
  };
}

function compose(events: library.Event[], text: string, composer: Composer): void {
  for (const event of events) {
    if (event.type === EVENT_ID.DOCUMENT) composer.openDocument(directivesOf(event));
    else if (event.type === EVENT_ID.POP) composer.close();
    else if (event.type === EVENT_ID.ALIAS) {
      composer.alias(text.slice(event.anchorStart, event.anchorEnd), event.anchorStart);
    } else {
      const properties = propertiesOf(event, text);
      if (event.type === EVENT_ID.SCALAR) {
        const isPlain = event.style === SCALAR_STYLE.PLAIN;
        if (properties.start < 0) composer.offset = Math.max(composer.offset, event.anchorStart);
        composer.scalar(library.getScalarValue(text, event), isPlain, properties);
      } else composer.open(event.type === EVENT_ID.MAPPING ? "map" : "seq", properties);
    }
  }
}

/** Reads every document, the empty ones too. Its faults have a place in `source`. */
export function readDocuments(
  source: Source,
  meter: Meter,
  options: ReadingOptions,
): YamlDocument[] {
  const composer = new Composer(meter, options);
  try {
    const nodes = chargeForNodes(source.text, meter);
    const simple = readIfSimple(source.text, meter, options);
    // The fast path keeps no offsets, so the library must parse the text if a second document has
    // to be reported as an error.
    if (simple && (options.stream || simple.length < 2)) {
      return simple.map((value) => ({
        value: value ?? null,
        start: 0,
        isEmpty: value === undefined,
      }));
    }
    compose(parseEvents(source, meter, nodes), source.text, composer);
  } catch (error) {
    // `{{ name }}` is valid YAML: a mapping with a mapping as its key.
    const offset = composer.offset - 1;
    const fault = toFault(error);
    const isPlaceholder = !fault.place && offset >= 0 && source.text.startsWith("{{", offset);
    throw withHint(
      fault,
      isPlaceholder ? { ...TEMPLATE_HINT, offset } : undefined,
      offset + 1,
      source,
    );
  }
  return composer.documents;
}

/** Where the `---` is that opens the document whose first node is at `start`. */
function markerBefore(text: string, start: number, previousStart: number): number {
  const markers = text.slice(previousStart, start).matchAll(/(?<=[\n\r]\ufeff?)---(?=\s)/g);
  let last = start;
  for (const { index } of markers) last = previousStart + index;
  return last;
}

/**
 * Reads one document, or a list of all of them if `stream` is set. Empty documents are skipped.
 * Without `stream`, a text with no document reads as `null`.
 */
export function readYaml(source: Source, meter: Meter, options: ReadingOptions = {}): Value {
  const documents = readDocuments(source, meter, options).filter(({ isEmpty }) => !isEmpty);
  if (options.stream) return documents.map(({ value }) => value);
  const [first, second] = documents;
  if (!second) return first ? first.value : null;
  const start = markerBefore(source.text, second.start, first.start);
  const help =
    'to read them as a list, write `import "…" as yaml {stream: true}`, or call `from_yaml_stream`';
  throw new Fault("syntax", "expected one YAML document, found several", { help })
    .at(source, { start, end: start + (start < second.start ? "---".length : 0) });
}

export function outlineYaml(source: Source, meter: Meter): FileOutline {
  const { text } = source;
  const outliner = new Outliner(text);
  for (const event of parseEvents(source, meter)) {
    if (event.type === EVENT_ID.DOCUMENT) outliner.openDocument(directivesOf(event).prefixes);
    else if (event.type === EVENT_ID.POP) outliner.close();
    else if (event.type === EVENT_ID.ALIAS) {
      const { anchorStart: start, anchorEnd: end } = event;
      outliner.alias(text.slice(start, end), { start: start - 1, end });
    } else if (event.type === EVENT_ID.SCALAR) {
      const { style, valueStart, valueEnd } = event;
      const quotes = style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED
        ? 1
        : 0;
      const span = { start: valueStart - quotes, end: valueEnd + quotes };
      outliner.scalar(
        library.getScalarValue(text, event),
        style === SCALAR_STYLE.PLAIN,
        span,
        propertiesOf(event, text),
      );
    } else {outliner.open(
        event.type === EVENT_ID.MAPPING ? "map" : "seq",
        propertiesOf(event, text),
      );}
  }
  outliner.skip(text.length);
  return outliner;
}

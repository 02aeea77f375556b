import { Fault } from "../../diagnostics/fault.ts";
import { code, quoted } from "../../diagnostics/wording.ts";
import { fitInt, readInt } from "../../syntax/literals.ts";
import { Dict, DictBuilder } from "../../values/dict.ts";
import type { Meter } from "../../values/meter.ts";
import { kindOf } from "../../values/preview.ts";
import { Float, isInt, isList, type Value } from "../../values/value.ts";

export interface YamlDocument {
  value: Value;
  start: number;
}

/** `start` is negative for a node with no text of its own. */
interface Properties {
  start: number;
  anchor?: string;
  tag?: string;
}

interface Composed {
  value: Value;
  start: number;
  /** How many nodes it has with every alias written out. */
  size: number;
  /** The text of a scalar, which is what it means as a key. */
  text?: string;
  merges?: boolean;
}

interface Collection extends Properties {
  kind: "document" | "seq" | "map";
  children: Composed[];
}

/** V8 hashes much longer strings by length alone. */
const MAX_ANCHOR_LENGTH = 1000;

function invalid(problem: string, help?: string): Fault {
  return new Fault("syntax", `invalid YAML: ${problem}`, { help });
}

/** A plain scalar under the core schema of YAML 1.2. */
function resolvePlain(text: string): Value {
  if (/^(~|null|Null|NULL|)$/.test(text)) return null;
  if (/^(true|True|TRUE|false|False|FALSE)$/.test(text)) return text.length === 4;
  if (/^[-+]?\d+$/.test(text)) return readInt(text) ?? new Float(Number(text));
  if (/^0(o[0-7]+|x[\da-fA-F]+)$/.test(text)) {
    return (text.length < 100 ? fitInt(BigInt(text)) : undefined) ?? new Float(Number(text));
  }
  if (/^[-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?$/.test(text)) return new Float(Number(text));
  if (/^[-+]?\.(inf|Inf|INF)$/.test(text)) return new Float(text[0] === "-" ? -Infinity : Infinity);
  return /^\.(nan|NaN|NAN)$/.test(text) ? new Float(NaN) : text;
}

/** `int` for `!!int`. The tag `!` asks for the default of the node's kind. */
function tagName(tag: string, kind: string): string {
  const name = tag === "!" ? kind : /^(?:!!|!<tag:yaml\.org,2002:)(\w+)>?$/.exec(tag)?.[1] ?? "";
  const allowed = kind === "str" ? ["str", "null", "bool", "int", "float", "merge"] : [kind];
  if (allowed.includes(name)) return name;
  throw invalid(
    `the tag ${code(tag)} is not supported here`,
    "only the tags of YAML's core schema are",
  );
}

function resolveTagged(text: string, name: string): Value {
  if (name === "str" || name === "merge") return text;
  const value = resolvePlain(text);
  if (name === "float" && isInt(value)) return new Float(Number(value));
  if (kindOf(value) !== name) throw invalid(`${quoted(text)} does not fit the tag \`!!${name}\``);
  return value;
}

/** Builds values from a YAML parser's events. */
export class Composer {
  readonly documents: YamlDocument[] = [];
  /** Where the node at hand starts, to place a fault. */
  offset = 0;
  readonly #open: Collection[] = [];
  readonly #anchors = new Map<string, Composed>();

  constructor(readonly meter: Meter) {}

  open(kind: Collection["kind"], properties: Properties): void {
    const start = this.#moveTo(properties.start);
    this.meter.checkDepth(this.#open.length);
    if (properties.tag) tagName(properties.tag, kind);
    if (kind === "document") this.#anchors.clear();
    // An alias inside its own anchor would be a cycle, and must not find an earlier node.
    if (properties.anchor) this.#anchors.delete(properties.anchor);
    this.#open.push({ ...properties, kind, start, children: [] });
  }

  close(): void {
    const { kind, start, anchor, children } = this.#open.pop()!;
    if (kind === "document") {
      this.documents.push(children[0] ?? { value: null, start });
      return;
    }
    const value = kind === "seq" ? children.map(({ value }) => value) : this.#dict(children);
    this.#add({ value, start, size: children.reduce((sum, { size }) => sum + size, 1) }, anchor);
  }

  scalar(text: string, plain: boolean, { start, anchor, tag }: Properties): void {
    start = this.#moveTo(start);
    this.meter.chargeText(text.length);
    if (!text.isWellFormed()) throw invalid("an escape here is half of a surrogate pair");
    const name = tag && tagName(tag, "str");
    const value = name ? resolveTagged(text, name) : plain ? resolvePlain(text) : text;
    const merges = name ? name === "merge" : plain && text === "<<";
    this.#add({ value, start, size: 1, text, merges }, anchor);
  }

  alias(name: string, start: number): void {
    this.#moveTo(start);
    const target = this.#anchors.get(name);
    if (!target) throw invalid(`no complete node before this alias has the anchor ${code(name)}`);
    this.meter.chargeItems(target.size, 0);
    this.#add({ ...target, start });
  }

  #moveTo(start: number): number {
    return this.offset = start < 0 ? this.offset : start;
  }

  #add(node: Composed, anchor?: string): void {
    if (anchor && anchor.length > MAX_ANCHOR_LENGTH) {
      throw invalid("this anchor's name is too long");
    }
    if (anchor) this.#anchors.set(anchor, node);
    this.#open.at(-1)!.children.push(node);
  }

  /** A key written out wins over a merged one, and an earlier merged one over a later. */
  #dict(children: Composed[]): Dict {
    const entries = new DictBuilder(this.meter);
    const written = new DictBuilder(this.meter);
    const { offset } = this;
    for (let at = 0; at < children.length; at += 2) {
      const { text: key, merges, start } = children[at];
      const { value } = children[at + 1];
      this.offset = start;
      if (key === undefined) throw invalid("a key must be a scalar");
      if (merges) {
        for (const other of isList(value) ? value : [value]) this.#merge(entries, other);
        continue;
      }
      if (written.get(key)) throw invalid(`the key ${quoted(key)} is repeated`);
      written.set(key, true);
      entries.set(key, value);
    }
    this.offset = offset;
    return entries.finish();
  }

  #merge(entries: DictBuilder, other: Value): void {
    if (!(other instanceof Dict)) throw invalid("`<<` takes a mapping, or a list of mappings");
    other.keys.forEach((key, at) =>
      entries.get(key) === undefined && entries.set(key, other.values[at])
    );
  }
}

// Reads TOML. This is the only file that runs toml-eslint-parser, whose syntax tree preserves the
// order of keys, big ints and source locations.
import { type AST, ParseError, parseTOML } from "toml-eslint-parser";
import { Fault, isStackOverflow, toFault } from "../../diagnostics/fault.ts";
import type { Notice } from "../../diagnostics/notices.ts";
import type { Source, Span } from "../../diagnostics/source.ts";
import { fitInt } from "../../syntax/literals.ts";
import { newFloat } from "../../values/arithmetic.ts";
import { DictBuilder } from "../../values/dict.ts";
import type { Meter } from "../../values/meter.ts";
import { BYTES, STEPS } from "../../values/prices.ts";
import { requireStack } from "../../values/stack.ts";
import { countMatches } from "../../values/text.ts";
import type { Value } from "../../values/value.ts";
import { type Hint, lineAt, pastingHint, TEMPLATE_HINT } from "../common/hints.ts";
import type { FileOutline } from "../common/outline.ts";
import type { TomlDates } from "./dates.ts";
import { outlineOfTree } from "./outline.ts";

/** V8 hashes longer strings by length alone, which would make the library's tables quadratic. */
const MAX_KEY_LENGTH = 16_000;

/** Each pattern is matched against the line on which the parser stopped. */
const HINTS: [RegExp, Hint][] = [
  [/\{\{|\{%/, TEMPLATE_HINT],
  [/^\s*(?:\/\/|;)/, { help: "a comment starts with `#`" }],
  [/^\s*[\w"-]+:/, { help: "an entry is `key = value`" }],
  [/=\s*(?:null|None)\b/, { help: "TOML has no null; leave the key out" }],
  [/=\s*(?:True|False)\b/, { help: "write `true` or `false`" }],
  [/=\s*"[^"]*\\[^"\\bfnrtue]/, { help: "write a backslash as `\\\\`, or use 'single quotes'" }],
  [/=\s*0\d+\s*$/, { help: "for octal, write `0o644`; otherwise drop the zero, or quote it" }],
  [/=\s*(?!true\b|false\b)(?:[A-Za-z/]|\d+\.\d+\.)/, { help: "put a text in quotes" }],
];

const LONE_CR: Hint & { message: string } = {
  message: "a carriage return (CR) is not followed by a line feed (LF)",
  help: "TOML's lines end with LF or CRLF, never a lone CR; in a string, write `\\r`",
};

function syntaxFault(message: string, index: number, source: Source): Fault {
  const { text } = source;
  const offset = Math.max(0, Math.min(index, text.length));
  const { line } = lineAt(text, offset);
  const hint = pastingHint(text, offset) ??
    (message === LONE_CR.message ? LONE_CR : undefined) ??
    HINTS.find(([pattern]) => pattern.test(line))?.[1];
  const reason = hint?.message ?? message[0].toLowerCase() + message.slice(1);
  const start = hint?.offset ?? offset;
  return new Fault("syntax", `invalid TOML: ${reason}`, { help: hint?.help })
    .at(source, { start, end: start });
}

function parse(source: Source, meter: Meter): AST.TOMLProgram {
  const { text } = source;
  meter.spend(text.length);
  // Every node needs one of these characters, so counting them bounds the size of the tree.
  const nodes = 1 + countMatches(text, /[=,.[{#\n]/g);
  meter.spend(STEPS.tomlDocument + nodes * STEPS.tomlNode);
  meter.allocate(nodes * BYTES.tomlNode + text.length * BYTES.tomlCharacter);
  requireStack(0);
  // The library takes a lone CR for the end of a line, so what looks like a comment could hold an
  // entry.
  const loneCr = text.search(/\r(?!\n)/);
  if (loneCr >= 0) throw syntaxFault(LONE_CR.message, loneCr, source);
  try {
    // A byte-order mark is replaced by a space, rather than removed, so that offsets stay correct.
    return parseTOML(text.replace(/^\ufeff/, " "), { tomlVersion: "1.1" });
  } catch (error) {
    if (error instanceof ParseError) throw syntaxFault(error.message, error.index, source);
    if (!isStackOverflow(error)) throw error;
    throw new Fault("limit", "depth limit exceeded: the TOML reader has filled the host's stack", {
      help: "it cannot take a string of over 100,000 characters, or thousands of nested brackets",
    });
  }
}

/** A table that later lines may still add to. */
class Table {
  readonly entries: Map<string, Table | TableArray | Value> = new Map();
}

/** An array of tables, to which each `[[header]]` line adds one. */
class TableArray {
  readonly items: Table[] = [];
}

interface TomlOptions {
  dates?: TomlDates;
  onNotice?(notice: Notice, span: Span): void;
}

class TreeReader {
  /** Where the current node starts. A fault is reported at this offset. */
  offset = 0;

  /** The key whose value is being read. */
  key = "";

  constructor(readonly meter: Meter, readonly options: TomlOptions) {}

  document({ body: [{ body }] }: AST.TOMLProgram): Value {
    const root = new Table();
    for (const node of body) {
      if (node.type === "TOMLKeyValue") this.assign(root, node, 1);
      else {
        const table = this.section(root, node);
        for (const entry of node.body) this.assign(table, entry, node.resolvedKey.length + 1);
      }
    }
    return this.finish(root);
  }

  namesOf({ keys, range }: AST.TOMLKey): string[] {
    this.offset = range[0];
    const names = keys.map((key) => key.type === "TOMLBare" ? key.name : this.text(key.value));
    if (names.some(({ length }) => length > MAX_KEY_LENGTH)) throw invalid("this key is too long");
    return names;
  }

  /**
   * Follows a path of keys down from `table`, and creates the tables that are missing. In an array
   * of tables, it continues from the last one.
   */
  descend(table: Table, names: string[]): Table {
    for (const name of names) {
      if (!table.entries.has(name)) table.entries.set(name, new Table());
      const next = table.entries.get(name);
      if (!(next instanceof Table || next instanceof TableArray)) throw redefined();
      table = next instanceof TableArray ? next.items.at(-1)! : next;
    }
    return table;
  }

  section(root: Table, { key, kind, resolvedKey }: AST.TOMLTable): Table {
    const names = this.namesOf(key);
    this.meter.checkDepth(resolvedKey.length + 1);
    if (kind === "standard") return this.descend(root, names);
    const { entries } = this.descend(root, names.slice(0, -1));
    const list = entries.get(names.at(-1)!) ?? new TableArray();
    if (!(list instanceof TableArray)) throw redefined();
    entries.set(names.at(-1)!, list);
    list.items.push(new Table());
    return list.items.at(-1)!;
  }

  assign(table: Table, { key, value }: AST.TOMLKeyValue, depth: number): void {
    const names = this.namesOf(key);
    this.meter.checkDepth(depth + names.length - 1);
    const { entries } = this.descend(table, names.slice(0, -1));
    if (entries.has(names.at(-1)!)) throw redefined();
    this.key = names.at(-1)!;
    entries.set(this.key, this.value(value, depth + names.length));
  }

  value(node: AST.TOMLContentNode, depth: number): Value {
    this.offset = node.range[0];
    if (node.type === "TOMLValue") return this.scalar(node);
    this.meter.checkDepth(depth);
    if (node.type === "TOMLArray") return node.elements.map((item) => this.value(item, depth + 1));
    const table = new Table();
    for (const entry of node.body) this.assign(table, entry, depth);
    return this.finish(table);
  }

  scalar(node: AST.TOMLValue): Value {
    switch (node.kind) {
      case "string":
        this.options.dates?.readString(this.key, node.value);
        return this.text(node.value);
      case "boolean":
        return node.value;
      case "float":
        return newFloat(node.value, this.meter);
      case "integer": {
        const int = fitInt(node.bigint);
        if (int === undefined) throw invalid("this int does not fit in 64 bits");
        return int;
      }
      default: {
        const { dates, onNotice } = this.options;
        const [start, end] = node.range;
        dates?.readDate(node.datetime, (notice) => onNotice?.(notice, { start, end }));
        return node.datetime;
      }
    }
  }

  text(text: string): string {
    if (!text.isWellFormed()) throw invalid("an escape here is half of a surrogate pair");
    return text;
  }

  finish(part: Table | TableArray | Value): Value {
    if (part instanceof TableArray) return part.items.map((item) => this.finish(item));
    if (!(part instanceof Table)) return part;
    const dict = new DictBuilder(this.meter);
    for (const [key, value] of part.entries) dict.set(key, this.finish(value));
    return dict.finish();
  }
}

function invalid(message: string): Fault {
  return new Fault("syntax", `invalid TOML: ${message}`);
}

function redefined(): Fault {
  return invalid("this key has a value already");
}

/** Reads TOML 1.1. A date or a time is the text as written. Its faults have a place in `source`. */
export function readToml(source: Source, meter: Meter, options: TomlOptions = {}): Value {
  const reader = new TreeReader(meter, options);
  try {
    return reader.document(parse(source, meter));
  } catch (error) {
    throw toFault(error).at(source, { start: reader.offset, end: reader.offset });
  }
}

export function outlineToml(source: Source, meter: Meter): FileOutline {
  return outlineOfTree(parse(source, meter));
}

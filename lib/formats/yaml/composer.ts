// Turns a YAML parser's events into values, and resolves tags, aliases and merge keys. The YAML
// specification calls such a stage the composer.
import { Fault } from "../../diagnostics/fault.ts";
import type { Notice } from "../../diagnostics/notices.ts";
import { showQuotes } from "../../diagnostics/quotes.ts";
import type { Span } from "../../diagnostics/source.ts";
import { clip, code, quoted } from "../../diagnostics/wording.ts";
import type { YamlOptions } from "../../syntax/import_options.ts";
import { Dict, DictBuilder } from "../../values/dict.ts";
import { equal } from "../../values/equality.ts";
import { LayoutCache } from "../../values/layout_cache.ts";
import type { Meter } from "../../values/meter.ts";
import { abbreviate, describe, kindOf } from "../../values/preview.ts";
import { Float, isInt, isList, type Value } from "../../values/value.ts";
import { isBoolLetter, noticeForBoolLetter, resolveInYaml11, resolvePlain } from "./scalars.ts";
import { coreTypeOf } from "./tags.ts";

export interface YamlDocument {
  value: Value;
  /** Where its first node starts. */
  start: number;
  /** Set if the document has no node at all, not even a `null`. */
  isEmpty: boolean;
}

export interface ReadingOptions extends YamlOptions {
  /**
   * Set if the options come from the command line, so that advice names flags, not import options.
   */
  isFromCommandLine?: boolean;
  onNotice?(notice: Notice, span: Span): void;
  /** Called for each dict that has `<<` keys, with the values of those keys. */
  onMerges?(dict: Dict, values: readonly Value[]): void;
}

/**
 * The position, anchor and tag of a node. `start` is negative if the node has no text of its own.
 */
export interface Properties {
  start: number;
  anchor?: string;
  tag?: { written: string; start: number };
}

/** What the directives before a document say. */
export interface Directives {
  version?: string;
  prefixes: ReadonlyMap<string, string>;
}

interface Composed {
  value: Value;
  start: number;
  /** How many nodes it would have if every alias in it were expanded. */
  size: number;
  /** The text of a scalar, which is what it means as a key. */
  text?: string;
  merges?: boolean;
  isEmpty?: boolean;
}

interface Collection {
  kind: "document" | "seq" | "map";
  start: number;
  anchor?: string;
  /** A tag outside the core schema. */
  foreignTag?: string;
  children: Composed[];
}

/**
 * V8 hashes very long strings by their length alone, which would make looking up anchors quadratic.
 */
const MAX_ANCHOR_LENGTH = 1000;

const SCALAR_TYPES = ["str", "null", "bool", "int", "float", "merge"];

function invalid(message: string, help?: string): Fault {
  return new Fault("syntax", `invalid YAML: ${message}`, { help });
}

/** Builds values from a YAML parser's events. */
export class Composer {
  readonly documents: YamlDocument[] = [];
  /** Where the current node starts. A fault is reported at this offset. */
  offset = 0;
  readonly #open: Collection[] = [];
  readonly #anchors = new Map<string, Composed>();
  readonly #layouts = new LayoutCache();
  #directives!: Directives;

  constructor(readonly meter: Meter, readonly options: ReadingOptions) {}

  openDocument(directives: Directives): void {
    this.#directives = directives;
    this.#anchors.clear();
    this.#open.push({ kind: "document", start: this.offset, children: [] });
  }

  open(kind: "seq" | "map", { start, anchor, tag }: Properties): void {
    const foreignTag = tag && !this.#typeOf(tag, kind) ? tag.written : undefined;
    start = this.#moveTo(start);
    this.meter.checkDepth(this.#open.length);
    // An alias inside its own anchor would be a cycle, and must not find an earlier node.
    if (anchor) this.#anchors.delete(anchor);
    this.#open.push({ kind, start, anchor, foreignTag, children: [] });
  }

  close(): void {
    const { kind, start, anchor, foreignTag, children } = this.#open.pop()!;
    if (kind === "document") {
      const [{ value, start, isEmpty = false }] = children;
      this.documents.push({ value, start, isEmpty });
      return;
    }
    const bare = kind === "seq"
      ? children.map(({ value }) => value)
      : this.#plainDict(children) ?? this.#dict(children);
    const value = foreignTag ? this.#tagged(foreignTag, bare) : bare;
    this.#add({ value, start, size: children.reduce((sum, { size }) => sum + size, 1) }, anchor);
  }

  scalar(text: string, plain: boolean, { start, anchor, tag }: Properties): void {
    const isEmpty = start < 0 && !anchor && !tag;
    const type = tag && this.#typeOf(tag, "str");
    start = this.#moveTo(start);
    this.meter.chargeText(text.length);
    if (!text.isWellFormed()) throw invalid("an escape here is half of a surrogate pair");
    if (plain && text[0] === "\ufeff") {
      throw invalid(
        "there is a byte-order mark within the document",
        "it is invisible, and often comes from joining two files; delete it",
      );
    }
    if (tag && !type) {
      return this.#add({ value: this.#tagged(tag.written, text), start, size: 2 }, anchor);
    }
    const value = type ? this.#ofType(text, type) : plain ? this.#untagged(text, start) : text;
    const merges = type ? type === "merge" : plain && text === "<<";
    this.#add({ value, start, size: 1, text, merges, isEmpty }, anchor);
  }

  alias(name: string, start: number): void {
    this.#moveTo(start);
    const target = this.#anchors.get(name);
    if (!target) {
      const help = /^[\w-]+$/.test(name)
        ? undefined
        : "`*` starts an alias; if this is text, quote it";
      throw invalid(`no complete node before this alias has the anchor ${code(name)}`, help);
    }
    this.meter.chargeItems(target.size, 0);
    this.#add({ ...target, start });
  }

  get #isAtKey(): boolean {
    const { kind, children } = this.#open.at(-1)!;
    return kind === "map" && children.length % 2 === 0;
  }

  /**
   * Returns the type of the core schema that a tag names. For any other tag, it returns `undefined`
   * if the `tags` option allows the tag, and throws if not.
   */
  #typeOf({ written, start }: NonNullable<Properties["tag"]>, kind: string): string | undefined {
    this.#moveTo(start);
    const type = written === "!" ? kind : coreTypeOf(written, this.#directives.prefixes);
    if (type) {
      if (kind === "str" ? SCALAR_TYPES.includes(type) : type === kind) return type;
      throw invalid(`the tag ${code(written)} does not fit this kind of node`);
    }
    if (this.#isAtKey) throw invalid(`a key cannot have the tag ${code(written)}`);
    if (this.options.tags) return undefined;
    throw invalid(
      `the tag ${code(written)} is not in YAML's core schema`,
      `to read it as ${code(`{${quoted(written, 24)}: …}`)}, ${
        this.options.isFromCommandLine
          ? "use --yaml-tags"
          : 'write `import "…" as yaml {tags: true}`'
      }`,
    );
  }

  #tagged(tag: string, value: Value): Dict {
    const dict = new DictBuilder(this.meter);
    dict.set(tag, value);
    return dict.finish();
  }

  #ofType(text: string, type: string): Value {
    if (type === "str" || type === "merge") return text;
    const value = (this.options.version === "1.1" ? resolveInYaml11(text) : null) ??
      resolvePlain(text);
    if (type === "float" && isInt(value)) return new Float(Number(value));
    if (kindOf(value) !== type) throw invalid(`${quoted(text)} does not fit the tag \`!!${type}\``);
    return value;
  }

  #untagged(text: string, start: number): Value {
    const { version, onNotice } = this.options;
    if (version === "1.1") {
      if (isBoolLetter(text) && !this.#isAtKey) {
        onNotice?.(noticeForBoolLetter(text), { start, end: start + 1 });
      }
      return resolveInYaml11(text) ?? resolvePlain(text);
    }
    const value = resolvePlain(text);
    if (version || !onNotice || this.#directives.version === "1.2" || this.#isAtKey) return value;
    const older = resolveInYaml11(text);
    if (older === undefined || older === value) return value;
    onNotice({
      message: `${code(text)} is read as ${showQuotes(describe(value))}, but in YAML 1.1 it is ${
        abbreviate(older)
      }`,
      help: this.options.isFromCommandLine
        ? "say which is meant: --yaml-version 1.1, as for Kubernetes or Ansible, or 1.2"
        : 'say which is meant: `as yaml {version: "1.1"}`, as for Kubernetes or Ansible, ' +
          'or `{version: "1.2"}`',
      redactedMessage: 'YAML 1.1 and 1.2 differ on a value; choose with `as yaml {version: "…"}`',
    }, { start, end: start + text.length });
    return value;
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

  /**
   * A fast path for most mappings, which tend to have the keys of an earlier one. It returns
   * `undefined` if a key is `<<`, is repeated or is not a scalar.
   */
  #plainDict(children: Composed[]): Dict | undefined {
    if (children.some(({ text, merges }, at) => at % 2 === 0 && (merges || text === undefined))) {
      return undefined;
    }
    const entries = new DictBuilder(
      this.meter,
      this.#layouts.startingWith(children[0]?.text ?? ""),
    );
    for (let at = 0; at < children.length; at += 2) {
      entries.set(children[at].text!, children[at + 1].value);
    }
    const dict = entries.finish();
    this.#layouts.remember(dict.layout);
    return 2 * dict.values.length === children.length ? dict : undefined;
  }

  /**
   * Builds any mapping. An explicit key overrides a merged one, and of two merged keys the earlier
   * one wins.
   */
  #dict(children: Composed[]): Dict {
    const entries = new DictBuilder(this.meter);
    const written = new DictBuilder(this.meter);
    const merges: { start: number; value: Value; sources: readonly Value[] }[] = [];
    const { offset } = this;
    for (let at = 0; at < children.length; at += 2) {
      const { text: key, merges: isMerge, start } = children[at];
      const { value } = children[at + 1];
      this.offset = start;
      if (key === undefined) throw invalid("a key must be a scalar");
      if (isMerge) {
        merges.push({ start, value, sources: isList(value) ? value : [value] });
        this.#merge(entries, merges.at(-1)!.sources);
        continue;
      }
      if (written.get(key)) throw invalid(`the key ${quoted(key)} is repeated`);
      written.set(key, true);
      entries.set(key, value);
    }
    this.offset = offset;
    const dict = entries.finish();
    if (merges.length > 0) this.options.onMerges?.(dict, merges.map(({ value }) => value));
    for (const { start, sources } of this.options.onNotice ? merges.slice(1) : []) {
      this.#noticeLaterMerge(start, sources, dict, written);
    }
    return dict;
  }

  #merge(entries: DictBuilder, sources: readonly Value[]): DictBuilder {
    for (const source of sources) {
      if (!(source instanceof Dict)) throw invalid("`<<` takes a mapping, or a list of mappings");
      source.keys.forEach((key, at) =>
        entries.get(key) === undefined && entries.set(key, source.values[at])
      );
    }
    return entries;
  }

  #noticeLaterMerge(
    start: number,
    sources: readonly Value[],
    whole: Dict,
    written: DictBuilder,
  ): void {
    const { meter } = this;
    const { keys, values } = this.#merge(new DictBuilder(meter), sources).finish();
    const lost = keys.find((key, at) => {
      const kept = whole.get(key, meter)!;
      return !written.get(key) && kept !== values[at] && !equal(kept, values[at], meter);
    });
    if (lost === undefined) return;
    this.options.onNotice!({
      message: `this \`<<\` loses ${
        quoted(clip(lost, 40))
      } to an earlier one, but most readers let it win`,
      help: "write one `<<: [*winner, *other]`, which all read alike",
      redactedMessage: "a second `<<` loses to the first; write one `<<: [*winner, *other]`",
    }, { start, end: start + "<<".length });
  }
}

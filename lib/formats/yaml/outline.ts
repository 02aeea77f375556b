import type { Span } from "../../diagnostics/source.ts";
import type { FileOutline, Outline } from "../common/outline.ts";
import type { Properties } from "./composer.ts";
import { coreTypeOf } from "./tags.ts";

interface WrittenNode {
  node: Outline;
  /** The text of a scalar, which is what it means as a key. */
  text?: string;
  merges?: boolean;
  /** Set if the node has no text. A document that holds only such a node is left out. */
  isEmpty?: boolean;
}

interface Collection {
  node: Outline;
  properties?: Properties;
  children: WrittenNode[];
}

/**
 * Builds outlines from a YAML parser's events. The parser reports no comments, so they are found by
 * scanning the text between the events.
 */
export class Outliner implements FileOutline {
  readonly documents: Outline[] = [];
  readonly comments: Span[] = [];
  readonly #open: Collection[] = [];
  readonly #anchors = new Map<string, WrittenNode>();
  #prefixes: ReadonlyMap<string, string> = new Map();
  /** The text before this offset has been searched for comments. */
  #at = 0;

  constructor(private readonly text: string) {}

  /**
   * Skips the text between scalars, and records its comments. It stops at `end`, or just after the
   * first character that is in `stops`.
   */
  skip(end: number, stops: string = ""): void {
    const { text } = this;
    while (this.#at < end) {
      const start = this.#at++;
      if (stops.includes(text[start])) return;
      if (text[start] !== "#" || /\S/.test(text[start - 1] ?? "")) continue;
      while (/[^\n\r]/.test(text[this.#at] ?? "")) this.#at++;
      this.comments.push({ start, end: this.#at });
    }
  }

  openDocument(prefixes: ReadonlyMap<string, string>): void {
    this.#prefixes = prefixes;
    this.#open.push({ node: { start: this.#at, end: this.#at }, children: [] });
  }

  open(kind: "seq" | "map", properties: Properties): void {
    const { start } = properties;
    this.skip(start);
    const node = { start, end: start, ...kind === "seq" ? { items: [] } : { entries: [] } };
    this.#open.push({ node, properties, children: [] });
  }

  close(): void {
    const { node, properties, children } = this.#open.pop()!;
    if (!properties) {
      const [{ node, isEmpty }] = children;
      if (!isEmpty) this.documents.push(node);
      return;
    }
    if (node.items) node.items = children.map(({ node }) => node);
    for (let at = 0; node.entries && at < children.length; at += 2) {
      const { node: keySpan, text = "", merges } = children[at];
      node.entries.push({ key: text, keySpan, value: children[at + 1].node, merges });
    }
    // The array is copied to drop its spare capacity, which would otherwise be most of the memory
    // of a small outline.
    if (node.entries) node.entries = node.entries.slice();
    const isBracketed = this.text[node.start] === (node.items ? "[" : "{");
    if (isBracketed) this.skip(this.text.length, node.items ? "]" : "}");
    node.end = isBracketed ? this.#at : Math.max(node.start, children.at(-1)!.node.end);
    this.#add({ node }, properties);
  }

  /**
   * The span of a quoted scalar includes its quotes. That of a block scalar excludes its `|` or
   * `>`.
   */
  scalar(text: string, isPlain: boolean, { start, end }: Span, properties: Properties): void {
    const { anchor, tag } = properties;
    const merges = tag
      ? coreTypeOf(tag.written, this.#prefixes) === "merge"
      : isPlain && text === "<<";
    if (start >= 0) {
      this.skip(start);
      this.#at = end;
      while (end > start && /\s/.test(this.text[end - 1])) end--;
      return this.#add({ node: { start, end }, text, merges }, properties);
    }
    const parent = this.#open.at(-1)!.node;
    if (parent.items && this.text[parent.start] !== "[") this.skip(this.text.length, "-");
    const node = { start: this.#at, end: this.#at };
    this.#add({ node, text, merges, isEmpty: !anchor && !tag && properties.start < 0 }, properties);
  }

  alias(name: string, span: Span): void {
    this.skip(span.start);
    this.#at = span.end;
    const target = this.#anchors.get(name)!;
    this.#open.at(-1)!.children.push({ ...target, node: { ...span, aliasOf: target.node } });
  }

  /** A tag outside the core schema is read as the one key of a dict. */
  #add(written: WrittenNode, { anchor, tag }: Properties): void {
    if (tag && tag.written !== "!" && !coreTypeOf(tag.written, this.#prefixes)) {
      const keySpan = { start: tag.start, end: tag.start + tag.written.length };
      const entries = [{ key: tag.written, keySpan, value: written.node }];
      const end = Math.max(keySpan.end, written.node.end);
      written = { node: { start: tag.start, end, entries, isTag: true } };
    }
    if (anchor) this.#anchors.set(written.node.anchor = anchor, written);
    this.#open.at(-1)!.children.push(written);
  }
}

import type { Location, Range } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { BUILTINS } from "../../builtins/catalog.ts";
import { unlessFault } from "../../diagnostics/fault.ts";
import type { Source, Span } from "../../diagnostics/source.ts";
import { resolveNames, type Scopes } from "../../eval/scopes/scopes.ts";
import type { AnyNode, Block, Entry, Key, Name, Text } from "../../syntax/ast.ts";
import { parseProgram } from "../../syntax/parse.ts";
import { forEachNode } from "../../syntax/walk.ts";
import { symbolsOf } from "../../tools/symbols/symbols.ts";
import { Meter } from "../../values/meter.ts";
import { recover } from "./recovery.ts";

/** Most requests ask for a few parents, and searching for those is quicker than building an index. */
const MAX_SEARCHES = 100;

/** A parsed module, with its names resolved. */
export class Module {
  readonly scopes: Scopes;
  /** Each node comes before its own children. */
  readonly nodes: AnyNode[] = [];
  /** The parent of each of `nodes`. */
  readonly #parents: (AnyNode | undefined)[] = [];
  #indexes: Map<AnyNode, number> | undefined;
  #searchesLeft = MAX_SEARCHES;
  readonly #document: TextDocument;
  #symbols: Map<Name, Name> | undefined;
  #entries: Map<number, Entry> | undefined;

  private constructor(
    readonly uri: string,
    readonly source: Source,
    readonly program: Block,
    /** The offset of the first syntax error. After it, `program` may lack some of the source. */
    readonly firstRepair: number = Infinity,
  ) {
    this.scopes = resolveNames(program, (name) => BUILTINS.has(name));
    forEachNode(program, (node, parent) => {
      this.nodes.push(node);
      this.#parents.push(parent);
    });
    this.#document = TextDocument.create(uri, "ryan", 0, source.text);
  }

  static of(uri: string, source: Source): Module | undefined {
    return unlessFault(() => new Module(uri, source, parseProgram(source, new Meter())));
  }

  /** As `of`, but a source with syntax errors is repaired first. No repair removes `kept`. */
  static recovered(uri: string, source: Source, kept?: Span): Module | undefined {
    const found = recover(source.text, kept);
    return found && unlessFault(() => new Module(uri, source, found.program, found.firstRepair));
  }

  /** For each name, where its symbol is first declared. */
  get symbols(): Map<Name, Name> {
    return this.#symbols ??= symbolsOf(this.scopes);
  }

  parentOf(node: AnyNode): AnyNode | undefined {
    if (this.#searchesLeft-- > 0) return this.#parents[this.nodes.indexOf(node)];
    this.#indexes ??= new Map(this.nodes.map((node, at) => [node, at]));
    return this.#parents[this.#indexes.get(node) ?? -1];
  }

  nameAt(offset: number): Name | undefined {
    return this.nodes.find((node): node is Name =>
      node.kind === "name" && node.start < node.end && touches(node, offset)
    );
  }

  /** The key, or the string that may serve as one, at an offset. */
  keyAt(offset: number): Key | Text | undefined {
    return this.nodes.find((node): node is Key | Text =>
      (node.kind === "key" || node.kind === "text") && node.start < node.end &&
      touches(node, offset)
    );
  }

  entryStartingAt(offset: number): Entry | undefined {
    this.#entries ??= new Map(
      this.nodes.filter((node) => node.kind === "entry").map((entry) => [entry.start, entry]),
    );
    return this.#entries.get(offset);
  }

  textOf({ start, end }: Span): string {
    return this.source.text.slice(start, end);
  }

  locationOf(span: Span): Location {
    return { uri: this.uri, range: rangeOf(span, this.#document) };
  }
}

/** A cursor just past a word is still on it. */
export function touches({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

export function rangeOf({ start, end }: Span, document: TextDocument): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

const MODULES = new WeakMap<Source, Module | undefined>();

/** Parses a source once, however often it is asked for. The module has no URI. */
export function moduleOf(source: Source): Module | undefined {
  if (!MODULES.has(source)) MODULES.set(source, Module.of("", source));
  return MODULES.get(source);
}

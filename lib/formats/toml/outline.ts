import type { AST } from "toml-eslint-parser";
import type { Span } from "../../diagnostics/source.ts";
import type { FileOutline, Outline } from "../common/outline.ts";

function spanOf({ range: [start, end] }: { range: [number, number] }): Span {
  return { start, end };
}

/**
 * Builds an outline from TOML's syntax tree. The span of a table that is made by a header or a
 * dotted key is just the text that first names it.
 */
class TomlOutliner {
  readonly #children = new Map<Outline, Map<string, Outline>>();

  /**
   * Returns the value under a key of `table`. If the key is new, `initial` is first added as its
   * value.
   */
  child(table: Outline, name: AST.TOMLBare | AST.TOMLQuoted, initial: Outline): Outline {
    const key = name.type === "TOMLBare" ? name.name : name.value;
    const children = this.#children.get(table) ?? new Map<string, Outline>();
    if (!children.has(key)) {
      this.#children.set(table, children.set(key, initial));
      table.entries!.push({ key, keySpan: spanOf(name), value: initial });
    }
    return children.get(key)!;
  }

  /** Returns the table that holds the last part of a dotted key: `a.b` for the key `a.b.c`. */
  parentOf(table: Outline, { keys }: AST.TOMLKey): Outline {
    return keys.slice(0, -1).reduce((table, name) => {
      const next = this.child(table, name, { ...spanOf(name), entries: [] });
      return next.items?.at(-1) ?? next;
    }, table);
  }

  fill(table: Outline, body: (AST.TOMLKeyValue | AST.TOMLTable)[]): Outline {
    for (const node of body) {
      const [parent, name] = [this.parentOf(table, node.key), node.key.keys.at(-1)!];
      const section: Outline = { ...spanOf(node.key), entries: [] };
      if (node.type === "TOMLKeyValue") this.child(parent, name, this.value(node.value));
      else if (node.kind === "standard") this.fill(this.child(parent, name, section), node.body);
      else {this.child(parent, name, { ...spanOf(node.key), items: [] }).items!.push(
          this.fill(section, node.body),
        );}
    }
    return table;
  }

  value(node: AST.TOMLContentNode): Outline {
    if (node.type === "TOMLValue") return spanOf(node);
    return node.type === "TOMLArray"
      ? { ...spanOf(node), items: node.elements.map((item) => this.value(item)) }
      : this.fill({ ...spanOf(node), entries: [] }, node.body);
  }
}

export function outlineOfTree({ body: [{ body }], comments }: AST.TOMLProgram): FileOutline {
  const start = body[0]?.range[0] ?? 0;
  const root = new TomlOutliner().fill({ start, end: start, entries: [] }, body);
  return { documents: [root], comments: comments.map(spanOf) };
}

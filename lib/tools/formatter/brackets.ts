import { builders } from "prettier/doc";
import type { Span } from "../../syntax/ast.ts";
import { closerOf } from "../../syntax/tokens.ts";
import type { Cursor, Doc } from "./cursor.ts";

const { fill, group, hardline, ifBreak, line, softline } = builders;

/**
 * Prints the bracket at the cursor and its closer around what `inside` prints. If the author broke
 * the line after the opening bracket, the brackets stay broken.
 */
export function bracketed(cursor: Cursor, inside: () => Doc, id?: symbol): Doc {
  const opener = cursor.token(cursor.peek());
  const closer = closerOf({ text: opener });
  const isEmpty = cursor.peek() === closer;
  if (isEmpty && !cursor.atComment) return [opener, cursor.token(closer)];
  const shouldBreak = cursor.mustBreak;
  let end: Doc = softline;
  const contents = cursor.indented(() => {
    const code = isEmpty ? [] : [cursor.opening(), inside()];
    if (!cursor.atComment) return code;
    end = hardline;
    return [code, cursor.comments({ first: isEmpty })];
  });
  return group([opener, contents, end, cursor.token(closer)], { shouldBreak, id });
}

/** Items with commas, in brackets. The grammar allows no comma after a final `..`, or in `[T]`. */
export function listed<Item>(
  cursor: Cursor,
  items: readonly (Item | "..")[],
  print: (item: Item) => Doc,
  { trailingComma = items.at(-1) !== ".." } = {},
): Doc {
  return bracketed(cursor, () =>
    cursor.items(items, (item, at) => {
      const printed = item === ".." ? cursor.token("..") : print(item);
      cursor.optional(",");
      if (at < items.length - 1) return [printed, ",", cursor.betweenItems(line)];
      return [printed, trailingComma ? ifBreak(",") : ""];
    }));
}

/** Literals with commas, in brackets, as many to a line as fit. */
export function filled(cursor: Cursor, items: readonly Span[]): Doc {
  const groupId = Symbol();
  const parts = (): Doc[] =>
    items.flatMap((item, at) => {
      const printed = cursor.verbatim(item);
      cursor.optional(",");
      if (at < items.length - 1) return [[printed, ","], cursor.betweenItems(line)];
      return [[printed, ifBreak(",", "", { groupId })]];
    });
  return bracketed(cursor, () => fill(parts()), groupId);
}

/** Items with commas, in brackets that add no line break of their own. No comment is among them. */
export function hugged<Item>(
  cursor: Cursor,
  items: readonly Item[],
  print: (item: Item) => Doc,
): Doc {
  return [
    cursor.token("["),
    items.map((item, at) => {
      const printed = print(item);
      cursor.optional(",");
      return at > 0 ? [", ", printed] : printed;
    }),
    cursor.token("]"),
  ];
}

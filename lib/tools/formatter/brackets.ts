import { builders } from "prettier/doc";
import { closerOf } from "../../syntax/tokens.ts";
import type { Cursor, Doc } from "./cursor.ts";

const { group, hardline, ifBreak, indent, line, softline } = builders;

/** The bracket at the cursor, around what `inside` prints. If the author broke it open, it stays. */
export function bracketed(cursor: Cursor, inside: () => Doc): Doc {
  const opener = cursor.token(cursor.peek());
  const closer = closerOf({ text: opener });
  const isEmpty = cursor.peek() === closer;
  if (isEmpty && !cursor.atComment) return [opener, cursor.token(closer)];
  const shouldBreak = cursor.atLineBreak;
  const contents = isEmpty ? [] : [cursor.opening(), inside()];
  const comments = cursor.comments({ first: isEmpty });
  const end = comments.length > 0 ? hardline : softline;
  return group([opener, indent([contents, comments]), end, cursor.token(closer)], { shouldBreak });
}

/** Items with commas, in brackets. The grammar allows no comma after a final `..`, or in `[T]`. */
export function listed<Item>(
  cursor: Cursor,
  items: readonly (Item | "..")[],
  print: (item: Item) => Doc,
  { trailingComma = items.at(-1) !== ".." } = {},
): Doc {
  return bracketed(cursor, () =>
    items.map((item, at) => {
      const printed = item === ".." ? cursor.token("..") : print(item);
      cursor.optional(",");
      if (at < items.length - 1) return [printed, ",", cursor.betweenItems(line)];
      return [printed, trailingComma ? ifBreak(",") : ""];
    }));
}

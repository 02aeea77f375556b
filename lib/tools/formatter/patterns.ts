import { builders } from "prettier/doc";
import type { Expression, Key, Name, Pattern, TypeExpression } from "../../syntax/ast.ts";
import { listed } from "./brackets.ts";
import type { Cursor, Doc } from "./cursor.ts";

const { group } = builders;

function label(key: Key | Name, cursor: Cursor, isOptional: boolean = false): Doc {
  const name = [cursor.verbatim(key), isOptional ? [cursor.fixedGap(""), cursor.token("?")] : ""];
  return [name, cursor.fixedGap(""), cursor.token(":"), cursor.fixedGap(" ")];
}

function dots(present: boolean): ".."[] {
  return present ? [".."] : [];
}

function printDefault(fallback: Expression | undefined, cursor: Cursor): Doc {
  if (!fallback) return "";
  return [cursor.fixedGap(" "), cursor.token("="), cursor.fixedGap(" "), cursor.nested(fallback)];
}

export function printPattern(node: Pattern, cursor: Cursor): Doc {
  switch (node.kind) {
    case "bind":
      if (!node.type) return cursor.verbatim(node);
      return [label(node.name, cursor), printType(node.type, cursor)];
    case "listPattern": {
      const items = [...dots(node.rest === "start"), ...node.items, ...dots(node.rest === "end")];
      // Upstream Ryan allows no trailing comma in a pattern that has `..`
      // anywhere.
      return listed(cursor, items, (item) => printPattern(item, cursor), {
        trailingComma: node.rest === "none",
      });
    }
    case "dictPattern":
      return listed(cursor, [...node.fields, ...dots(node.open)], ({ key, pattern, fallback }) => [
        pattern.start === key.start ? "" : label(key, cursor),
        printPattern(pattern, cursor),
        printDefault(fallback, cursor),
      ]);
    default:
      return cursor.verbatim(node);
  }
}

export function printType(node: TypeExpression, cursor: Cursor): Doc {
  const print = (type: TypeExpression): Doc => printType(type, cursor);
  switch (node.kind) {
    case "listType":
    case "dictType":
      return listed(cursor, [node.item], print, { trailingComma: false });
    case "tupleType":
      return listed(cursor, node.items, print);
    case "recordType":
      return listed(
        cursor,
        [...node.fields, ...dots(node.open)],
        (field) => [
          field.kind === "typeSpread"
            ? [cursor.token("..."), cursor.fixedGap("")]
            : label(field.key, cursor, field.optional),
          print(field.type),
          field.kind === "typeField" ? printDefault(field.fallback, cursor) : "",
        ],
      );
    case "whereType":
      return [
        print(node.type),
        cursor.fixedGap(" "),
        cursor.token("where"),
        cursor.fixedGap(" "),
        cursor.nested(node.limit),
      ];
    case "postfix":
      return cursor.nested(node);
    case "optionalType":
      return [cursor.token("?"), cursor.fixedGap(""), print(node.type)];
    case "unionType": {
      const [first, ...rest] = node.options;
      const head = print(first);
      const tail = cursor.indented(() =>
        rest.map((option) => [
          cursor.line(),
          cursor.token("|"),
          cursor.fixedGap(" "),
          print(option),
        ])
      );
      return [head, group(tail)];
    }
    default:
      return cursor.verbatim(node);
  }
}

import { builders } from "prettier/doc";
import { Source } from "../../diagnostics/source.ts";
import type { Binding, Block, Expression } from "../../syntax/ast.ts";
import { withLineFeeds } from "../../syntax/literals.ts";
import { parseProgram } from "../../syntax/parse.ts";
import { Meter } from "../../values/meter.ts";
import { Cursor, type Doc } from "./cursor.ts";
import { hanging, printExpression, printValue, word } from "./expressions.ts";
import { printPattern, printType } from "./patterns.ts";
import { Typesetter } from "./typesetter.ts";

const { hardline, line } = builders;

/**
 * A program in the one style, with LF line ends. Throws a fault if it does not parse, or meets a
 * limit. `meter` pays for the parsing and the output; the layout has the same limits to itself.
 */
export function formatSource(source: Source, meter: Meter = new Meter()): string {
  const text = withLineFeeds(source.text).replace(/^\ufeff/, "");
  const program = parseProgram(new Source(source.name, text), meter);
  const typesetter = new Typesetter(meter);
  const cursor = new Cursor(text, printNested, typesetter);
  return typesetter.set([
    cursor.preamble(),
    printBlock(program, cursor),
    cursor.comments(),
    hardline,
  ]);
}

/** A block in parentheses may share one line. */
function printNested(node: Block | Expression, cursor: Cursor): Doc {
  return node.kind === "block" ? printBlock(node, cursor, line) : printExpression(node, cursor);
}

function printBlock({ bindings, result }: Block, cursor: Cursor, gap: Doc = hardline): Doc {
  return [
    cursor.items(bindings, (binding, at) => [
      printBinding(binding, cursor),
      cursor.optional(";"),
      result || at < bindings.length - 1 ? cursor.betweenItems(gap) : "",
    ]),
    result ? printExpression(result, cursor) : "",
  ];
}

function printBinding(node: Binding, cursor: Cursor): Doc {
  if (node.kind === "alias") {
    const name = [word("type", cursor), cursor.verbatim(node.name), cursor.fixed(" ")];
    return [name, word("=", cursor), printType(node.type, cursor)];
  }
  const isClause = node.kind === "clause";
  const body = isClause ? node.body : node.value;
  return [
    word("let", cursor),
    isClause ? [cursor.verbatim(node.name), cursor.fixed(" ")] : "",
    printPattern(isClause ? node.parameter : node.pattern, cursor),
    cursor.fixed(" "),
    cursor.token("="),
    printRightSide(body, cursor),
  ];
}

function printRightSide(body: Block, cursor: Cursor): Doc {
  if (body.bindings.length > 0) {
    return cursor.indented(
      () => [cursor.comments({ first: true }), hardline, printBlock(body, cursor)],
    );
  }
  const value = body.result!;
  // A value that cannot break moves to the next line, or the pattern would break in its place.
  const isUnbreakable = value.kind === "import"
    ? !value.fallback
    : /^(text|template|name)$/.test(value.kind) && cursor.isOneLine(value);
  return isUnbreakable ? hanging(value, cursor) : printValue(value, cursor);
}

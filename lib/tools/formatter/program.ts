import { builders } from "prettier/doc";
import { Source } from "../../diagnostics/source.ts";
import type { Binding, Block, Expression } from "../../syntax/ast.ts";
import { withLineFeeds } from "../../syntax/literals.ts";
import { parseProgram } from "../../syntax/parse.ts";
import { Meter } from "../../values/meter.ts";
import { Cursor, type Doc } from "./cursor.ts";
import { hanging, printExpression, printValue, word } from "./expressions.ts";
import { printPattern, printType } from "./patterns.ts";
import { Renderer } from "./renderer.ts";

const { hardline, line } = builders;

/**
 * Formats a program, with LF line ends. It throws a fault if the program does not parse, or exceeds
 * a limit. `meter` pays for the parsing and the output, and the layout gets a fresh budget with the
 * same limits.
 */
export function formatSource(source: Source, meter: Meter = new Meter()): string {
  const text = withLineFeeds(source.text).replace(/^\ufeff/, "");
  const program = parseProgram(new Source(source.name, text), meter);
  const renderer = new Renderer(meter);
  const cursor = new Cursor(text, printNested, renderer);
  return renderer.render([
    cursor.preamble(),
    printBlock(program, cursor),
    cursor.comments(),
    hardline,
  ]);
}

/**
 * Prints a nested block or expression. Unlike the top level, a block in parentheses may fit on one
 * line.
 */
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
    const name = [word("type", cursor), cursor.verbatim(node.name), cursor.fixedGap(" ")];
    return [name, word("=", cursor), printType(node.type, cursor)];
  }
  const isClause = node.kind === "clause";
  const body = isClause ? node.body : node.value;
  return [
    word("let", cursor),
    isClause ? [cursor.verbatim(node.name), cursor.fixedGap(" ")] : "",
    printPattern(isClause ? node.parameter : node.pattern, cursor),
    cursor.fixedGap(" "),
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
  // A value that cannot break is moved to the next line when it does not fit. Otherwise the pattern
  // would be broken to make room for it.
  const isUnbreakable = value.kind === "import"
    ? !value.fallback
    : /^(text|template|name)$/.test(value.kind) && cursor.isOneLine(value);
  return isUnbreakable ? hanging(value, cursor) : printValue(value, cursor);
}

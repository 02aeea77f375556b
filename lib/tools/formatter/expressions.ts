import { builders } from "prettier/doc";
import type { DictItem, Expression, ListItem, NodeOf, Operand, Step } from "../../syntax/ast.ts";
import { bracketed, filled, hugged, listed } from "./brackets.ts";
import type { Cursor, Doc } from "./cursor.ts";
import {
  huggedBranch,
  huggedItem,
  isCollection,
  lastCollection,
  startsWithHug,
} from "./hugging.ts";
import { printPattern } from "./patterns.ts";
import { printTextBlock } from "./text_blocks.ts";

const { group } = builders;

/** A keyword or an operator, and the space after it. */
export function word(text: string, cursor: Cursor): Doc {
  return text.split(" ").map((part) => [cursor.token(part), cursor.fixedGap(" ")]);
}

/**
 * Prints what follows `=`, `:` or `->`. It starts on the same line, unless it follows a comment or
 * is a conditional that breaks.
 */
export function printValue(node: Expression, cursor: Cursor): Doc {
  return (node.kind === "if" && !startsWithHug(node, cursor)) || cursor.atComment
    ? hanging(node, cursor)
    : [" ", printExpression(node, cursor)];
}

/** Prints an expression on the same line if all of it fits, and otherwise indented on the next. */
export function hanging(node: Expression, cursor: Cursor): Doc {
  return group(cursor.indented(() => [cursor.line(), printExpression(node, cursor)]));
}

export function printExpression(node: Expression, cursor: Cursor): Doc {
  const print = (part: Expression): Doc => printExpression(part, cursor);
  switch (node.kind) {
    case "list":
      return fillsLines(node.items, cursor)
        ? filled(cursor, node.items)
        : listed(cursor, node.items, (item) => printItem(item, cursor));
    case "dict":
      return listed(cursor, node.entries, (entry) => printItem(entry, cursor));
    case "listFor":
    case "dictFor":
      return bracketed(cursor, () => printComprehension(node, cursor));
    case "group":
      return printGroup(node, cursor);
    case "lambda":
      return [
        cursor.token("\\"),
        cursor.fixedGap(""),
        printPattern(node.parameter, cursor),
        cursor.fixedGap(" "),
        cursor.token("->"),
        printValue(node.body, cursor),
      ];
    case "blockGroup":
      return bracketed(cursor, () => cursor.nested(node.block));
    case "if":
      return printConditional(node, cursor);
    case "import":
      return printImport(node, cursor);
    case "operation":
      return printOperation(node, cursor);
    case "not":
      return [word("not", cursor), print(node.operand)];
    case "negate":
      // Without the space, the sign would become part of a number.
      return [
        cursor.token("-"),
        cursor.fixedGap(/[-+\d]/.test(cursor.peek()) ? " " : ""),
        print(node.operand),
      ];
    case "apply":
      return [print(node.callee), cursor.fixedGap(" "), printArgument(node.argument, cursor)];
    case "postfix":
      return [
        print(node.subject),
        // Without the space, a dot would become part of a number.
        node.steps.map((step, at) =>
          printStep(step, at === 0 && /^(int|float)$/.test(node.subject.kind) ? " " : "", cursor)
        ),
      ];
    default:
      return cursor.isTextBlock(node) ? printTextBlock(node, cursor) : cursor.verbatim(node);
  }
}

/**
 * Whether to pack as many items on each line as fit. That is done for a list of short numbers,
 * unless the author gave each its own line.
 */
function fillsLines(items: ListItem[], cursor: Cursor): boolean {
  return items.every(({ kind, start, end }) => /^(int|float)$/.test(kind) && end - start <= 12) &&
    items.some(({ start }, at) =>
      at > 0 && cursor.isOneLine({ start: items[at - 1].end, end: start })
    );
}

function printArgument(node: Expression, cursor: Cursor): Doc {
  return node.kind === "list" && huggedItem(node, cursor)
    ? hugged(cursor, node.items, (item) => printItem(item, cursor))
    : printExpression(node, cursor);
}

function printItem(item: ListItem | DictItem, cursor: Cursor): Doc {
  if (item.kind === "guarded") {
    return [printItem(item.value, cursor), printGuard(item.guard, cursor)];
  }
  if (item.kind === "spread") {
    return [cursor.token("..."), cursor.fixedGap(""), printExpression(item.value, cursor)];
  }
  if (item.kind !== "entry" && item.kind !== "computedEntry") return printExpression(item, cursor);
  const { key, value, guard } = item;
  return [
    key.kind === "key" ? cursor.verbatim(key) : printExpression(key, cursor),
    value.start === key.start ? "" : afterKey(value, cursor),
    guard ? printGuard(guard, cursor) : "",
  ];
}

function printGuard(guard: Expression, cursor: Cursor): Doc {
  return group(cursor.indented(() => clause("if", guard, cursor)));
}

function afterKey(value: Expression, cursor: Cursor): Doc {
  return [cursor.fixedGap(""), cursor.token(":"), printValue(value, cursor)];
}

/** A keyword or an operator that may start a line, with its expression. */
function clause(keyword: string, node: Expression, cursor: Cursor): Doc {
  return [cursor.line(), word(keyword, cursor), printExpression(node, cursor)];
}

function printComprehension(node: NodeOf<"listFor" | "dictFor">, cursor: Cursor): Doc {
  return [
    node.kind === "listFor"
      ? printExpression(node.value, cursor)
      : [printExpression(node.key, cursor), afterKey(node.value, cursor)],
    node.loops.map(({ pattern, items }) => [
      cursor.line(),
      word("for", cursor),
      printPattern(pattern, cursor),
      cursor.fixedGap(" "),
      word("in", cursor),
      printExpression(items, cursor),
    ]),
    node.guard ? clause("if", node.guard, cursor) : "",
  ];
}

function printGroup({ inner }: NodeOf<"group">, cursor: Cursor): Doc {
  const print = (): Doc => printExpression(inner, cursor);
  if (inner.kind === "if" || inner.kind === "operation") return bracketed(cursor, print);
  return [cursor.token("("), cursor.fixedGap(""), print(), cursor.fixedGap(""), cursor.token(")")];
}

function printConditional(node: NodeOf<"if">, cursor: Cursor): Doc {
  const isTight = startsWithHug(node, cursor);
  const branches = node.arms.map(({ condition, result }, at) => [
    at > 0 ? cursor.fixedGap(" ") : "",
    word("if", cursor),
    printCondition(condition, cursor),
    printBranch(result, cursor),
    (isTight || huggedBranch(result, cursor)) && !cursor.atComment ? " " : cursor.line(),
    cursor.token("else"),
  ]);
  return group([branches, printBranch(node.otherwise, cursor)]);
}

/**
 * Prints a condition and its `then`. If the condition is a chain of operators that breaks, `then`
 * starts a new line, unless the author put it at the end of the condition's last line.
 */
function printCondition(condition: Expression, cursor: Cursor): Doc {
  const head = printExpression(condition, cursor);
  const run = condition.kind === "not" ? condition.operand : condition;
  const endsLine = run.kind !== "operation" || hugsLast(run.rest, cursor) ||
    (!cursor.isOneLine(condition) && !cursor.atLineBreak) || cursor.atComment;
  return endsLine
    ? [head, cursor.fixedGap(" "), cursor.token("then")]
    : group([head, cursor.line(), cursor.token("then")]);
}

function printBranch(branch: Expression, cursor: Cursor): Doc {
  const brackets = huggedBranch(branch, cursor);
  if (!brackets) return hanging(branch, cursor);
  cursor.forceBreak(brackets);
  return [" ", printExpression(branch, cursor)];
}

function printImport(node: NodeOf<"import">, cursor: Cursor): Doc {
  const { path, options, fallback } = node;
  const format = node.types ?? node.format;
  return [
    word(node.all ? "import all" : "import", cursor),
    cursor.verbatim(path),
    format === "ryan" ? "" : [cursor.fixedGap(" "), word("as", cursor), cursor.token(format)],
    options ? [cursor.fixedGap(" "), printExpression(options, cursor)] : "",
    fallback ? group(printTail([{ operator: "or", value: fallback }], cursor)) : "",
  ];
}

function printOperation({ first, rest }: NodeOf<"operation">, cursor: Cursor): Doc {
  const head = printExpression(first, cursor);
  const tail = printTail(rest, cursor);
  const shouldBreak = rest[0].operator === "|>" && !hugsLast(rest, cursor) &&
    rest.some(({ value }, at) =>
      !cursor.isOneLine({ start: (rest[at - 1] ?? first).end, end: value.start })
    );
  // After a closing bracket, the operators break only if they do not fit. Otherwise the loosest
  // operators break first, so that the layout shows what binds to what.
  return lastCollection(first, cursor) || hugsLast(rest, cursor)
    ? [head, group(tail, { shouldBreak })]
    : group([head, tail], { shouldBreak });
}

/** `base + {` reads better than a dict indented under its operator. */
function hugsLast(rest: Pick<Operand, "value">[], cursor: Cursor): boolean {
  return rest.length === 1 && isCollection(rest[0].value, cursor);
}

function printTail(rest: Pick<Operand, "operator" | "value">[], cursor: Cursor): Doc {
  if (hugsLast(rest, cursor) && !cursor.atComment) {
    return [" ", word(rest[0].operator, cursor), printExpression(rest[0].value, cursor)];
  }
  return cursor.indented(() => rest.map(({ operator, value }) => clause(operator, value, cursor)));
}

function printStep(step: Step, beforeDot: "" | " ", cursor: Cursor): Doc {
  switch (step.kind) {
    case "field":
      return [
        cursor.fixedGap(beforeDot),
        cursor.token("."),
        cursor.fixedGap(""),
        cursor.verbatim(step.key),
      ];
    case "cast":
      return [cursor.fixedGap(" "), word("as", cursor), cursor.token(step.target)];
    case "index":
      return printExpression(step.argument, cursor);
  }
}

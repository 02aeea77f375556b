// A Peggy plugin. Peggy matches a token one character at a time and collects the characters in
// arrays; this makes each `$(…)`, and each rule that only matches characters, into one sticky
// regular expression.
//
// A regular expression can backtrack where a PEG cannot, so a token must not depend on that.
// tests/eval/fast_paths_test.ts holds the fused parser equal to the plain one.
import peggy from "peggy";

type Node = peggy.ast.Expression | peggy.ast.Named;
type Holder = { expression: Node };
type Range = [first: number, last: number];

interface Token {
  regex: string;
  /** Ranges that include every character that a match can start with, and perhaps others. */
  starts: Range[];
  matchesEmpty: boolean;
}

const ANY: Range[] = [[0, 0xffff]];

function escape(code: number): string {
  const char = String.fromCharCode(code);
  return /\w/.test(char) ? char : `\\u${code.toString(16).padStart(4, "0")}`;
}

function ruleBody(name: string, grammar: peggy.ast.Grammar): Node {
  return grammar.rules.find((rule) => rule.name === name)!.expression;
}

function tokenOf(node: Node, grammar: peggy.ast.Grammar): Token {
  const inner = (): Token => tokenOf((node as Holder).expression, grammar);
  const repeated = (mark: string): Token => {
    const { regex, starts, matchesEmpty } = inner();
    return { regex: `(?:${regex})${mark}`, starts, matchesEmpty: matchesEmpty || mark !== "+" };
  };
  switch (node.type) {
    case "literal": {
      const codes = node.value.split("").map((char) => char.charCodeAt(0));
      return {
        regex: codes.map(escape).join(""),
        starts: [[codes[0], codes[0]]],
        matchesEmpty: false,
      };
    }
    case "class": {
      const ranges = (node.parts as (string | string[])[])
        .map((part): Range => [part[0].charCodeAt(0), part.at(-1)!.charCodeAt(0)]);
      const items = ranges.map(([first, last]) =>
        escape(first) + (first === last ? "" : `-${escape(last)}`)
      );
      const regex = `[${node.inverted ? "^" : ""}${items.join("")}]`;
      return { regex, starts: node.inverted ? ANY : ranges, matchesEmpty: false };
    }
    case "sequence": {
      const parts = node.elements.map((element) => tokenOf(element, grammar));
      const required = parts.findIndex((part) => !part.matchesEmpty);
      return {
        regex: parts.map((part) => part.regex).join(""),
        starts: parts.slice(0, required + 1 || undefined).flatMap((part) => part.starts),
        matchesEmpty: required < 0,
      };
    }
    case "choice": {
      const options = node.alternatives.map((option) => tokenOf(option, grammar));
      return {
        regex: `(?:${options.map((option) => option.regex).join("|")})`,
        starts: options.flatMap((option) => option.starts),
        matchesEmpty: options.some((option) => option.matchesEmpty),
      };
    }
    case "optional":
      return repeated("?");
    case "zero_or_more":
      return repeated("*");
    case "one_or_more":
      return repeated("+");
    case "simple_not":
      return { regex: `(?!${inner().regex})`, starts: [], matchesEmpty: true };
    case "rule_ref":
      return tokenOf(ruleBody(node.name, grammar), grammar);
    case "group":
    case "named":
    case "text":
      return inner();
    default:
      throw new Error(
        `grammar.peggy:${node.location.start.line}: a token cannot hold a ${node.type}`,
      );
  }
}

/**
 * Generates the code that matches a token. It tests the first character beforehand, which avoids
 * most calls of the regular expression.
 */
function matcherCode({ starts, matchesEmpty }: Token, regexName: string): string {
  const tests = starts.map(([first, last]) =>
    first === last ? `next === ${first}` : `next >= ${first} && next <= ${last}`
  );
  const look = `
    const next = peg$currPos < input.length ? input.charCodeAt(peg$currPos) : -1;
    if (!(${[...new Set(tests)].join(" || ")})) return ${matchesEmpty};`;
  // A token that is only a lookahead has no first characters to test, but it can still fail.
  return `${tests.length > 0 ? look : ""}
    ${regexName}.lastIndex = peg$currPos;
    if (!${regexName}.test(input)) return false;
    peg$currPos = ${regexName}.lastIndex;
    return true;
  `;
}

/**
 * Whether a rule only matches characters, which means that it has no action, predicate, label or
 * `$`.
 */
function onlyMatches(node: Node, grammar: peggy.ast.Grammar): boolean {
  if (node.type === "rule_ref") return onlyMatches(ruleBody(node.name, grammar), grammar);
  if (node.type === "literal" || node.type === "class") return true;
  if (!/^(sequence|choice|optional|(zero|one)_or_more|simple_not|group|named)$/.test(node.type)) {
    return false;
  }
  const parts = "elements" in node
    ? node.elements
    : "alternatives" in node
    ? node.alternatives
    : [(node as Holder).expression];
  return parts.every((part) => onlyMatches(part, grammar));
}

function fuse(grammar: peggy.ast.Grammar): void {
  const holders: Holder[] = [];
  peggy.compiler.visitor.build({ text: (node) => holders.push(node) })(grammar);
  for (const rule of grammar.rules) {
    if (onlyMatches(rule.expression, grammar)) {
      holders.push(rule.expression.type === "named" ? rule.expression : rule);
    }
  }
  const tokens = holders.map(({ expression }) => tokenOf(expression, grammar));
  const preamble = [grammar.topLevelInitializer!].flat()[0];
  holders.forEach((holder, at) => {
    const { location } = holder.expression;
    const code = matcherCode(tokens[at], `TOKEN_${at}`);
    preamble.code += `const TOKEN_${at} = /${tokens[at].regex}/y;\n`;
    holder.expression = { type: "semantic_and", code, codeLocation: location, location };
  });
}

export const fuseTokens: peggy.Plugin = {
  use: (config) => void config.passes.transform.push(fuse),
};

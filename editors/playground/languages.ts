import {
  defineLanguageFacet,
  indentService,
  Language,
  languageDataProp,
  StreamLanguage,
  syntaxHighlighting,
} from "@codemirror/language";
import { toml } from "@codemirror/legacy-modes/mode/toml";
import { yaml } from "@codemirror/legacy-modes/mode/yaml";
import { countColumn, type Extension } from "@codemirror/state";
import { type Input, NodeSet, NodeType, Parser, type PartialParse, Tree } from "@lezer/common";
import { styleTags, type Tag, tagHighlighter, tags } from "@lezer/highlight";
import { type Highlight, highlightsOf } from "../../lib/tools/symbols/highlights.ts";

const TAGS: Record<Highlight["role"], Tag> = {
  comment: tags.comment,
  string: tags.string,
  number: tags.number,
  keyword: tags.keyword,
  operator: tags.operator,
  punctuation: tags.punctuation,
  type: tags.typeName,
  property: tags.propertyName,
  variable: tags.variableName,
  function: tags.function(tags.variableName),
  parameter: tags.local(tags.variableName),
};

const ROLES = Object.keys(TAGS);

export const HIGHLIGHTING: Extension = syntaxHighlighting(tagHighlighter([
  ...Object.entries(TAGS).map(([role, tag]) => ({ tag, class: `tok-${role}` })),
  // The modes for YAML and TOML have these for keys and marks.
  { tag: tags.atom, class: "tok-property" },
  { tag: tags.meta, class: "tok-punctuation" },
]));

const data = defineLanguageFacet({
  commentTokens: { line: "//" },
  closeBrackets: { brackets: ["(", "[", "{", '"', "`"] },
  indentOnInput: /^\s*[)\]}]$/,
});

const nodeSet = new NodeSet([
  NodeType.define({ id: 0, name: "Program", top: true, props: [[languageDataProp, data]] }),
  ...ROLES.map((name, at) => NodeType.define({ id: at + 1, name })),
]).extend(styleTags(TAGS));

/**
 * Presents Ryan's own tokens to CodeMirror as a flat tree, so there is no second grammar to
 * maintain.
 */
class TokenParser extends Parser {
  createParse(input: Input): PartialParse {
    const { length } = input;
    const buffer = highlightsOf(input.read(0, length))
      .flatMap(({ role, start, end }) => [ROLES.indexOf(role) + 1, start, end, 4]);
    const advance = (): Tree => Tree.build({ buffer, nodeSet, topID: 0, length });
    return { parsedPos: length, stoppedAt: null, stopAt(): void {}, advance };
  }
}

/** A line is indented as the one before, a level more after an opener, and a level less if it closes. */
const indentation = indentService.of((context, position) => {
  const { doc, tabSize } = context.state;
  const isBreak = context.simulatedBreak === position;
  const { from } = doc.lineAt(position);
  const end = isBreak ? position : Math.max(0, from - 1);
  const before = doc.sliceString(doc.lineAt(end).from, end);
  // Between two brackets, Enter moves the closer to a line of its own, and this text is then empty.
  const isClosing = /^\s*[)\]}]/.test(context.textAfterPos(isBreak ? position : from));
  const opens = /[([{=]$/.test(before.replace(/\s\/\/.*/, "").trimEnd());
  const indent = countColumn(/^\s*/.exec(before)![0], tabSize);
  return Math.max(0, indent + (Number(opens) - Number(isClosing)) * context.unit);
});

export const RYAN: Language = new Language(data, new TokenParser(), [indentation], "ryan");

const [YAML, TOML] = [StreamLanguage.define(yaml), StreamLanguage.define(toml)];

/** The language to highlight with, given the name of a file or of an output format. */
export function languageOf(name: string): Extension {
  if (/\b(ryan|jsonc?)$/.test(name)) return RYAN;
  return /\b(ya?ml|yaml-stream)$/.test(name) ? YAML : /\btoml$/.test(name) ? TOML : [];
}

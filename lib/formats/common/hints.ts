// Hints for the syntax errors that come from pasting or saving text wrongly. They apply to every
// data format.

/** Advice on a syntax error. `message` replaces the parser's own, and `help` says how to fix it. */
export interface Hint {
  message?: string;
  help: string;
  /** Where the cause is, if not where the parser stopped. */
  offset?: number;
}

/** How many characters of a long line are examined on each side of an offset. */
const MAX_LINE_CONTEXT = 500;

/** The line that holds an offset, and where it starts. */
export function lineAt(text: string, offset: number): { line: string; start: number } {
  const isBreak = (at: number): boolean => text[at] === "\n" || text[at] === "\r";
  let start = offset;
  let end = offset;
  while (start > 0 && offset - start < MAX_LINE_CONTEXT && !isBreak(start - 1)) start--;
  while (end < text.length && end - offset < MAX_LINE_CONTEXT && !isBreak(end)) end++;
  return { line: text.slice(start, end), start };
}

const FILE_HINTS: [RegExp, string, string][] = [
  [
    /^<{7} |^>{7} /m,
    "this is a marker of a merge conflict",
    "resolve the conflict, and remove its markers",
  ],
  [
    /^```|(?<=[\n\r])```\w*$/,
    "this is a fence of Markdown's",
    "remove the lines with ``` that were pasted along",
  ],
  [/^\s*<(?:!doctype|html|\?xml)/i, "this file is HTML or XML", "was it saved from an error page?"],
];

const LINE_HINTS: [RegExp, string][] = [
  [/\0/, "this may be UTF-16 with no byte-order mark; save the file as UTF-8"],
  [
    /[\u00a0\u2000-\u200d\u202f\u2060\u3000\ufeff]/,
    "this line has a character that looks like a space, or like nothing, but is neither; retype it",
  ],
  [/[“”„‘’]/, 'this line has a curly quote; use straight ones: "like this"'],
];

/** Returns a hint if wrongly pasted or saved text explains the syntax error at `offset`. */
export function pastingHint(text: string, offset: number): Hint | undefined {
  const { line, start } = lineAt(text, offset);
  const soFar = text.slice(0, start + line.length);
  for (const [pattern, message, help] of FILE_HINTS) {
    const at = soFar.search(pattern);
    if (at >= 0) return { message, help, offset: at };
  }
  // Inside straight quotes such characters are intended, so quoted text is ignored.
  const unquoted = line.replace(/"[^"\0]*"/g, "");
  const [, help] = LINE_HINTS.find(([pattern]) => pattern.test(unquoted)) ?? [];
  return help === undefined ? undefined : { help };
}

export const TEMPLATE_HINT: Hint = {
  message: "this is a template's placeholder",
  help: "render the template first, with Helm, Jinja or the like; if it is meant as text, quote it",
};

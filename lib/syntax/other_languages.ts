// Recognises the syntax of Jsonnet, JavaScript, Python, YAML and the shell, to say what Ryan has
// instead. The patterns are tried only on a line that has already failed, so they can be loose.

export const ESCAPE_HELP = 'to keep `${` as text, write `\\${`, or use a `"""` block';

export const NAMED_TYPE_HELP =
  "`#` takes the name of a type; give this one a name with `type T = …;`";

const ASSERTING = 'an assertion is a binding: `let _ = assert [1 > 0, "…"];`';

const DEFINING = "a function takes one argument; for several, take a list: `let f [a, b] = a + b;`";
const CALLING = "a function takes one argument; for several, pass a list: `f [a, b]`";
const LAMBDA = "a lambda is `\\x -> x + 1`, or `\\[a, b] -> a + b`";
const CONDITIONAL = "a conditional is `if condition then a else b`";
const LOOPING = "a loop is a comprehension: `[n * 2 for n in numbers]`";
export const TEMPLATE_HELP = "to put values in a text, use a template: `port ${n}`";
const SIBLINGS = "a dict cannot refer to itself; name the shared value first, with `let`";
const QUOTING = 'to make this a text, put it in double quotes: "…"';

/** A `${…}` that is meant for the shell, or for a GitHub workflow. */
const FOREIGN_INSERTION = /(?<!\\)\$\{(\{|[#!@*?$]|\w+(:[-=?+\d]|[%#^,]|\/\W|\[[@*]))[^}]*\}*/g;

/** The first pattern whose match covers the fault's offset gives the help. */
const IDIOMS: [RegExp, string][] = [
  [/# *([\w.]+|"\w*") *(where\b|\|(?![>|]))/g, NAMED_TYPE_HELP],
  [/"""[^"]+"""/g, 'a text block starts on the line after its `"""`; on one line, write "…"'],
  [/\b(let|local) +\w+ *\([^()]*\) *=/g, DEFINING],
  [/\blet +\w+( +\w+){2,} *=/g, DEFINING],
  [/\b(def|fn|func|function) +\w+ *\(.*/g, DEFINING],
  [/\b(function *\([^()]*\)|lambda\b[\w, ]*:)/g, LAMBDA],
  [/\([\w, ]*\) *[-=]>|(?<=[(=:] *)\w+ *->/g, LAMBDA],
  [/\bassert\b(?! *\[)[^;]*;?|(?<=(^|;) *)assert *\[.*\] *;/g, ASSERTING],
  [/\.\w+\(\)?/g, "there are no methods; write `uppercase s`, or `xs |> map (\\x -> x.name)`"],
  [/\bstd\.\w+/g, "there is no `std`; a built-in has a plain name, such as `len` or `merge`"],
  [/\b(self|super|this)\.|\$\./g, SIBLINGS],
  [
    /\blet +_ *:/g,
    "`_` takes no type; to test a value that nothing uses, write `let _checked: T = …;`",
  ],
  [/\bimportstr\b/g, 'write `import "FILE" as text`'],
  [/\bimport +(\w+|\{.*\}|\* as \w+) +from\b|\brequire\(/g, 'write `let name = import "FILE";`'],
  [/\bexport +\w+|\breturn\b/g, "a block's value is its last expression, with no keyword"],
  [/\b(error|throw|raise) +["`\w]/g, 'to stop with a message, write `fail "…"`'],
  [/\belif\b.*/g, "write `else if`"],
  [/\bif *\(.*\) *\{.*|\bif\b((?!\bthen\b)[^,:{}])*:/g, CONDITIONAL],
  [/\bis( +not)?\b/g, "to compare, write `==` or `!=`; to test a type, `value # int`"],
  [/\bfor +\w+ *, *\w+ +in\b/g, "to take pairs apart, write `for [key, value] in …`"],
  [/(?<=(^|[;=]) *)for\b(?=.*[{:])|\bfor +\w+ +of\b/g, LOOPING],
  [/\blet +\w+ *=[^;]*\bin +\w+ *$/g, "a binding ends with `;`, not with `in`"],
  [/\bf"[^"]*"/g, TEMPLATE_HELP],
  [/\w\[[-\w ]*:[-\w ]*\]/g, "for a part of a list or a text, write `(slice [start, end]) xs`"],
  [/\w *:::?/g, "there are no hidden keys; keep a helper in a `let`, before the dict"],
  [/\w *\+:/g, "to add to a nested dict, write `merge [base, changes]`"],
  [/[-+*/]=(?!=)/g, "a value never changes; bind the name anew: `let a = a + 1;`"],
  [/(?<=[[{,] *)\*\*?/g, "a spread is `...value`"],
  [/<>/g, "write `!=`"],
  [/(?<=[\w)] *)\^/g, "write `pow [base, exponent]`"],
  [/(?<=: *)\w+\[\]/g, "the type of a list is `[int]`"],
  [/(?<=: +)[|>][-+]? *$/g, 'a text of several lines goes between two lines of `"""`'],
  [/\{\{-? *[.$][^}]*\}\}/g, "there is no `{{ }}`; write the value itself, as in `values.name`"],
  [/(?<=: *)[a-z]+:\/\/|(?<=\w: +)[\w./-]+:\d[\w.-]*|\b\d+(\.\d+){2,}/g, QUOTING],
  [/(?<![\w.])\d+(\.\d+)?([kKMGT]i?|ms|[mshd])\b/g, QUOTING],
  [/\$[A-Z_]\w*/g, 'to read a variable, write `import "env:NAME" as text`'],
  [/(?<=\w)\([^()]*,|(?<=\w ?)\( *\)/g, CALLING],
];

/** How far to each side of a fault its line is read. */
const REACH = 160;

/** The part of a line around an offset, and where that offset is in it. */
export function lineAround(text: string, offset: number): { line: string; at: number } {
  const before = text.slice(Math.max(0, offset - REACH), offset).split(/[\n\r]/).at(-1)!;
  const [after] = text.slice(offset, offset + REACH).split(/[\n\r]/);
  return { line: before + after, at: before.length };
}

/**
 * Blanks out the strings and comments of a line, so that they are not taken for code. Its length
 * stays the same.
 */
function codeOf(line: string): string {
  return line.replace(
    /"(?:[^"\\]|\\.)*"|(?<!:)\/\/.*/g,
    (piece) => piece[0] === '"' ? `"${"x".repeat(piece.length - 2)}"` : " ".repeat(piece.length),
  );
}

/** If the code at `offset` looks like another language's, says how to write it in Ryan. */
export function otherLanguageHelp(text: string, offset: number): string | undefined {
  const { line, at } = lineAround(text, offset);
  const reaches = (pattern: RegExp, line: string): boolean =>
    [...line.matchAll(pattern)].some(({ index, 0: { length } }) =>
      index <= at && at < index + length
    );
  if (reaches(FOREIGN_INSERTION, line)) return ESCAPE_HELP;
  const code = codeOf(line);
  return IDIOMS.find(([pattern]) => reaches(pattern, code))?.[1];
}

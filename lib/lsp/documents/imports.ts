import { unlessFault } from "../../diagnostics/fault.ts";
import { Source, type Span } from "../../diagnostics/source.ts";
import { splitPointer } from "../../syntax/import_options.ts";
import { parseProgram } from "../../syntax/parse.ts";
import { scan } from "../../syntax/tokens.ts";
import { IMPORT_FORMATS } from "../../syntax/words.ts";
import { Meter } from "../../values/meter.ts";

export interface ScannedImport {
  path: string;
  /** What follows the path of a schema, with its `#`. */
  pointer: string;
  /** Where the path's string is written. */
  span: Span;
  isProgram: boolean;
  isGlob: boolean;
}

/**
 * The modules that a text imports, whether or not it parses. An import's path is always a literal, so
 * scanning the tokens finds them all.
 */
export function importsIn(text: string): ScannedImport[] {
  const tokens = [...scan(text)].filter(({ kind }) => kind !== "comment");
  return tokens.flatMap((token, at) => {
    const isGlob = tokens[at - 1]?.text === "all";
    if (token.kind !== "string" || tokens[at - (isGlob ? 2 : 1)]?.text !== "import") return [];
    const path = unlessFault(() => parseProgram(new Source("", token.text), new Meter()).result);
    const format = tokens[at + 1]?.text === "as" ? tokens[at + 2]?.text ?? "" : "";
    if (path?.kind !== "text") return [];
    const [file] = format === "schema" ? splitPointer(path.value) : [path.value];
    const [pointer, span] = [path.value.slice(file.length), { start: token.start, end: token.end }];
    return [{ path: file, pointer, span, isProgram: !IMPORT_FORMATS.includes(format), isGlob }];
  });
}

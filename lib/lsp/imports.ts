import { Source } from "../diagnostics/source.ts";
import { parseProgram } from "../syntax/parse.ts";
import { scan } from "../syntax/tokens.ts";
import { Meter } from "../values/meter.ts";
import { ignoringFaults } from "./module.ts";

/**
 * The imports of a text, whether or not it parses. An import's path is always a literal, so
 * scanning the tokens finds them all.
 */
export function importsIn(text: string): { path: string; isProgram: boolean }[] {
  const tokens = [...scan(text)].filter(({ kind }) => kind !== "comment");
  return tokens.flatMap((token, at) => {
    if (token.kind !== "string" || tokens[at - 1]?.text !== "import") return [];
    const path = ignoringFaults(() => parseProgram(new Source("", token.text), new Meter()).result);
    const format = tokens[at + 1]?.text === "as" ? tokens[at + 2]?.text ?? "" : "";
    const isProgram = !/^(text|jsonc?|yaml|toml)$/.test(format);
    return path?.kind === "text" ? [{ path: path.value, isProgram }] : [];
  });
}

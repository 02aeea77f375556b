import type { MarkupContent, MarkupKind } from "vscode-languageserver";
import type { Description } from "../builtins/declare.ts";
import { documentationOf, exampleOf } from "../builtins/documentation.ts";

/** A paragraph of a hover or of a completion's documentation, in both of the protocol's formats. */
export type Passage = Record<MarkupKind, string>;

export function codePassage(code: string): Passage {
  const longestQuotes = (code.match(/`+/g) ?? []).reduce(
    (most, { length }) => Math.max(most, length),
    2,
  );
  const fence = "`".repeat(longestQuotes + 1);
  return { plaintext: code, markdown: `${fence}ryan\n${code}\n${fence}` };
}

/** What a user wrote stays text: an image in it must not make the editor fetch anything. */
export function textPassage(text: string): Passage {
  const markdown = text.replace(/^[ \t]+/gm, "").replace(
    /[\\`*_[\]<>#|~&!$@]|^[-+=]|(?<=^\d+)[.)]|:(?=\/)|(?<=www)\./gim,
    "\\$&",
  );
  return { plaintext: text, markdown };
}

export function builtinPassage(builtin: Description): Passage {
  const plaintext = [builtin.signature, builtin.summary, exampleOf(builtin)].join("\n\n");
  return { plaintext, markdown: documentationOf(builtin) };
}

/** `formats` are those that the editor shows, its favourite first. */
export function markupOf(passages: Passage[], formats: MarkupKind[] = []): MarkupContent {
  const kind = formats.find((kind) => kind === "markdown" || kind === "plaintext") ?? "plaintext";
  return { kind, value: passages.map((passage) => passage[kind]).join("\n\n") };
}

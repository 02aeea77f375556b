import type { MarkupContent, MarkupKind } from "vscode-languageserver";
import type { Builtin } from "../../builtins/declare.ts";
import { documentationOf, exampleOf } from "../../builtins/documentation.ts";
import { signatureOf } from "../../builtins/signature.ts";

/** A paragraph of a hover or of a completion's documentation, in both of the protocol's formats. */
export type Paragraph = Record<MarkupKind, string>;

export function codeParagraph(code: string): Paragraph {
  const longestQuotes = (code.match(/`+/g) ?? []).reduce(
    (most, { length }) => Math.max(most, length),
    2,
  );
  const fence = "`".repeat(longestQuotes + 1);
  return { plaintext: code, markdown: `${fence}ryan\n${code}\n${fence}` };
}

/**
 * Escapes Markdown in what a user wrote, so that an image in it cannot make the editor fetch a URL.
 */
export function textParagraph(text: string): Paragraph {
  const markdown = text.replace(/^[ \t]+/gm, "").replace(
    /[\\`*_[\]<>#|~&!$@]|^[-+=]|(?<=^\d+)[.)]|:(?=\/)|(?<=www)\./gim,
    "\\$&",
  );
  return { plaintext: text, markdown };
}

export function descriptionParagraphs(description: string | undefined): Paragraph[] {
  return description ? [textParagraph(description)] : [];
}

export function builtinParagraph(name: string, builtin: Builtin): Paragraph {
  const plaintext = [signatureOf(name, builtin), builtin.summary, exampleOf(builtin)].join("\n\n");
  return { plaintext, markdown: documentationOf(name, builtin) };
}

export function joinParagraphs(paragraphs: Paragraph[]): Paragraph {
  const join = (kind: MarkupKind): string => paragraphs.map((one) => one[kind]).join("\n\n");
  return { plaintext: join("plaintext"), markdown: join("markdown") };
}

/**
 * Joins paragraphs in the first of `formats` that we can write. The editor lists them by
 * preference.
 */
export function markupOf(paragraphs: Paragraph[], formats: MarkupKind[] = []): MarkupContent {
  const kind = formats.find((kind) => kind === "markdown" || kind === "plaintext") ?? "plaintext";
  return { kind, value: joinParagraphs(paragraphs)[kind] };
}

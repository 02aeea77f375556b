// Shows the Markdown that the server writes, which has only paragraphs, code and escapes. Every piece
// is added as a text node, so what a user wrote can never become markup.
import type { MarkupContent } from "vscode-languageserver";
import { highlightsOf } from "../../lib/tools/symbols/highlights.ts";

function elementWith(tag: string, ...children: (Node | string)[]): HTMLElement {
  const element = document.createElement(tag);
  element.append(...children);
  return element;
}

function codeBlock(code: string): HTMLElement {
  const block = elementWith("code");
  let shown = 0;
  for (const { role, start, end } of highlightsOf(code)) {
    const token = elementWith("span", code.slice(start, end));
    token.className = `tok-${role}`;
    block.append(code.slice(shown, start), token);
    shown = end;
  }
  block.append(code.slice(shown));
  return elementWith("pre", block);
}

function paragraph(text: string): HTMLElement {
  const pieces = [...text.matchAll(/\\(.)|(`+) ?(.*?) ?\2|.[^\\`]*/gs)];
  const element = elementWith("p");
  for (const [piece, escaped, fence, code] of pieces) {
    element.append(fence ? elementWith("code", code) : escaped ?? piece);
  }
  return element;
}

export function documentationOf({ value }: MarkupContent): HTMLElement {
  const element = elementWith("div");
  element.className = "cm-lsp-documentation";
  for (
    const [, fence, code, text] of value.matchAll(
      /(`{3,})ryan\n(.*?)\n\1(?:\n\n|$)|(.+?)(?:\n\n|$)/gs,
    )
  ) {
    element.append(fence ? codeBlock(code) : paragraph(text));
  }
  return element;
}

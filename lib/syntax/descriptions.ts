// Reads the `///` comments that describe a type or a key.

function lineStart(text: string, offset: number): number {
  while (offset > 0 && text[offset - 1] !== "\n" && text[offset - 1] !== "\r") offset--;
  return offset;
}

/** The `///` comments straight above what starts a line at `offset`, as lines of text. */
export function descriptionAt(text: string, offset: number): string | undefined {
  while (text[offset - 1] === " " || text[offset - 1] === "\t") offset--;
  const lines: string[] = [];
  while (text[offset - 1] === "\n" || text[offset - 1] === "\r") {
    const end = offset - (text.startsWith("\r\n", offset - 2) ? 2 : 1);
    offset = lineStart(text, end);
    const comment = /^[ \t\ufeff]*\/\/\/(?!\/) ?(.*)$/s.exec(text.slice(offset, end));
    if (!comment) break;
    lines.push(comment[1].trimEnd());
  }
  return lines.reverse().join("\n").trim() || undefined;
}

import type { Description } from "./declare.ts";

/** A built-in's example, as a line of Ryan. */
export function exampleOf({ example: [call, result] }: Description): string {
  return `${call} // ${result}`;
}

/** What the editor and the reference page say of a built-in, in Markdown. */
export function documentationOf(builtin: Description): string {
  return `\`${builtin.signature}\`\n\n${builtin.summary}\n\n\`\`\`ryan\n${
    exampleOf(builtin)
  }\n\`\`\``;
}

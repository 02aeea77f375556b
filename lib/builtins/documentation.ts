import type { Builtin, Description } from "./declare.ts";
import { signatureOf } from "./signature.ts";

/** A built-in's example, as a line of Ryan. */
export function exampleOf({ example: [call, result] }: Description): string {
  return `${call} // ${result}`;
}

/** What the editor and the reference page say of a built-in, in Markdown. */
export function documentationOf(name: string, builtin: Builtin): string {
  return `\`${signatureOf(name, builtin)}\`\n\n${builtin.summary}\n\n\`\`\`ryan\n${
    exampleOf(builtin)
  }\n\`\`\``;
}

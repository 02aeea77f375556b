// Recognises a glob that was written for another tool, and so matches fewer files than was meant.
import { code, quoted } from "../../diagnostics/wording.ts";
import type { NodeOf } from "../../syntax/ast.ts";
import { modulePathOf } from "../../syntax/import_options.ts";
import type { PlacedNotice } from "./likely_mistakes.ts";

/** What other tools take for a wildcard, or skip, but Ryan takes as a part of a name. */
const FOREIGN_SYNTAX: [RegExp, string][] = [
  [/[!@+?]\([^()/]*\)/, "write alternatives in braces, as in `*.{yaml,yml}`"],
  [/\?/, "write `*` for any characters, or list the choices, as in `{a,b}`"],
  [/\[[^[\]/]+\]/, "list the choices in braces, as in `{a,b}`, or write `*`"],
  [/\{[^{},/]*\}/, "braces mean alternatives only with a comma, as in `{a,b}`"],
  [/(?<=,) [^{},/*]+(?=[,}])/, "leave out the space after the comma"],
];

/**
 * The notice for syntax that is no wildcard here, unless one of the `found` paths shows that it is
 * really a part of a name.
 */
export function foreignGlobSyntax(
  node: NodeOf<"import">,
  found: readonly string[],
): PlacedNotice | undefined {
  const glob = modulePathOf(node);
  const isInName = (text: string): boolean => found.some((path) => path.includes(text));
  const notice = (message: string, help: string): PlacedNotice => {
    const redactedMessage = "a glob has syntax that is no wildcard in Ryan";
    return { span: node.path, message, help, redactedMessage, isLoss: true };
  };
  for (const [syntax, help] of FOREIGN_SYNTAX) {
    const [text] = syntax.exec(glob) ?? [];
    if (text === undefined || isInName(text)) continue;
    return notice(`in a glob, ${code(text)} is no wildcard: it matches only itself`, help);
  }
  if (!/[^/{,]\*\*|\*\*[^/},]/.test(glob) || isInName("**")) return undefined;
  return notice(
    "`**` enters folders only as a whole name, so here it means the same as `*`",
    "to search the folders below too, write it as in `**/*.ryan`; otherwise write one `*`",
  );
}

/** For `{apps,infra}/*`, where one of the two is not there. Without braces, that is an error. */
export function absentAlternative(node: NodeOf<"import">, folder: string): PlacedNotice {
  return {
    span: node.path,
    message: `the glob names the folder ${quoted(folder, 200)}, which is not there`,
    help: "correct its name; if the folder is optional, add `or {}`",
    redactedMessage: "a glob names a folder that is not there",
    isLoss: true,
  };
}

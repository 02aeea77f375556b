import { unlessFault } from "../../../diagnostics/fault.ts";
import { foreignGlobSyntax } from "../../../eval/mistakes/glob_mistakes.ts";
import type { PlacedNotice } from "../../../eval/mistakes/likely_mistakes.ts";
import { matchesOf, uncachedFolders } from "../../../eval/modules/folder_imports.ts";
import { faultAt, type Rule } from "./rule.ts";

/** The folders are listed only for a glob that looks mistaken, to see if a file has that name. */
export const GLOB_SYNTAX: Rule = {
  name: "glob-syntax",
  severity: "warning",
  *find({ source, nodes, loader, meter }) {
    for (const node of nodes) {
      if (node.kind !== "import" || !node.all) continue;
      let notice = foreignGlobSyntax(node, []);
      if (notice && loader) {
        unlessFault(() => {
          let confirmed: PlacedNotice | undefined;
          const folders = uncachedFolders(source, loader, meter);
          matchesOf(node, source, folders, meter, (found) => confirmed = found);
          notice = confirmed;
        });
      }
      if (notice) yield faultAt(source, notice.span, notice.message, notice.help);
    }
  },
};

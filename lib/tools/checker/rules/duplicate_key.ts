import { quoted } from "../../../diagnostics/wording.ts";
import type { Key } from "../../../syntax/ast.ts";
import { faultAt, type Rule } from "./rule.ts";

/** A later entry with a guard is not reported, because that is how one overrides a default. */
export const DUPLICATE_KEY: Rule = {
  name: "duplicate-key",
  severity: "warning",
  *find({ source, nodes }) {
    for (const node of nodes) {
      if (node.kind !== "dict" && node.kind !== "recordType") continue;
      const seen = new Map<string, Key>();
      for (const entry of node.kind === "dict" ? node.entries : node.fields) {
        if (entry.kind !== "entry" && entry.kind !== "typeField") continue;
        const { key } = entry;
        const earlier = seen.get(key.name);
        seen.set(key.name, key);
        if (!earlier || (entry.kind === "entry" && entry.guard)) continue;
        const help = `it replaces the one at line ${source.position(earlier.start).line}`;
        yield faultAt(source, key, `duplicate key ${quoted(key.name)}`, help);
      }
    }
  },
};

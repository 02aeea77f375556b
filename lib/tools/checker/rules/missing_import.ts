import { toFault } from "../../../diagnostics/fault.ts";
import type { Source } from "../../../diagnostics/source.ts";
import { quoted } from "../../../diagnostics/wording.ts";
import {
  entriesIn,
  faultOfLoader,
  importerOf,
  listFolder,
  resolveName,
} from "../../../eval/modules/loading.ts";
import { Glob } from "../../../loaders/glob.ts";
import { type BoundedLoader, isPackagePath, isVariable } from "../../../loaders/loader.ts";
import type { NodeOf } from "../../../syntax/ast.ts";
import { modulePathOf } from "../../../syntax/import_options.ts";
import type { Meter } from "../../../values/meter.ts";
import { faultAt, type Rule } from "./rule.ts";

/** Throws if a glob is malformed, or needs a folder that cannot be listed and is not in `listed`. */
function checkGlob(
  node: NodeOf<"import">,
  source: Source,
  loader: BoundedLoader,
  listed: Set<string>,
  meter: Meter,
): void {
  const subject = `cannot import all ${quoted(node.path.value, 200)}`;
  const glob = new Glob(modulePathOf(node), subject, meter);
  if (node.fallback) return;
  const name = resolveName(glob.pathOfFolder(glob.start), source, subject, loader);
  if (!listed.has(name)) entriesIn(listFolder(name, subject, loader), subject);
  listed.add(name);
}

/** Environment variables are not checked, because they are set only where the program runs. */
export const MISSING_IMPORT: Rule = {
  name: "missing-import",
  severity: "error",
  *find({ source, nodes, loader, meter }) {
    if (!loader) return;
    const listed = new Set<string>();
    for (const node of nodes) {
      if (node.kind !== "import") continue;
      if (node.all) {
        try {
          checkGlob(node, source, loader, listed, meter);
        } catch (error) {
          yield toFault(error).at(source, node.path);
        }
      }
      if (node.all || node.fallback || isVariable(node.path.value)) continue;
      const prefix = `cannot import ${quoted(node.path.value, 200)}`;
      try {
        const name = loader.resolve(modulePathOf(node), importerOf(source));
        if (loader.load(name, 0) !== undefined) continue;
        const base = isPackagePath(node.path.value) ? "its package" : "this file";
        const help = `a path is relative to ${base}; for an optional one, add \`or DEFAULT\``;
        yield faultAt(source, node.path, `${prefix}: there is no such file`, help);
      } catch (error) {
        yield faultOfLoader(error, prefix).at(source, node.path);
      }
    }
  },
};

import { hostFault } from "../../../diagnostics/fault.ts";
import { quoted } from "../../../diagnostics/wording.ts";
import { importerOf } from "../../../eval/evaluation.ts";
import { isVariable } from "../../../loaders/loader.ts";
import { modulePathOf } from "../../../syntax/import_options.ts";
import { faultAt, type Rule } from "./rule.ts";

/** Environment variables are not checked, because they are set only where the program runs. */
export const MISSING_IMPORT: Rule = {
  name: "missing-import",
  severity: "error",
  *find({ source, nodes, loader }) {
    if (!loader) return;
    for (const node of nodes) {
      if (node.kind !== "import" || node.fallback || isVariable(node.path.value)) continue;
      const prefix = `cannot import ${quoted(node.path.value, 200)}`;
      try {
        const name = loader.resolve(modulePathOf(node), importerOf(source));
        if (loader.load(name, 0) !== undefined) continue;
        const help = "a path is relative to this file; for an optional one, add `or DEFAULT`";
        yield faultAt(source, node.path, `${prefix}: there is no such file`, help);
      } catch (error) {
        yield hostFault("import", prefix, error).at(source, node.path);
      }
    }
  },
};

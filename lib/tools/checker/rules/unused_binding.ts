import { code } from "../../../diagnostics/wording.ts";
import type { Variable } from "../../../eval/scopes/scopes.ts";
import { bindingOf } from "../../symbols/symbols.ts";
import { faultAt, type Rule } from "./rule.ts";

/**
 * Parameters and loop variables are not reported, because an unused one still says what must match.
 */
export const UNUSED_BINDING: Rule = {
  name: "unused-binding",
  severity: "warning",
  *find({ source, program, scopes }) {
    const used = new Set<Variable | undefined>();
    for (const [name, { variable }] of scopes.references) {
      // A type that only its own definition uses is still unused.
      if (variable.owner?.kind !== "alias" || name.start >= variable.owner.end) used.add(variable);
    }
    // A clause counts as using the one before it, so an unused function is reported once, at its
    // last clause.
    for (const { previous } of scopes.clauses.values()) used.add(previous?.variable);
    // A file with no result exists for its types, which `validate`, `schema` and `types` use.
    const exported = new Map(
      program.bindings.flatMap((binding) =>
        binding.kind === "alias" && !program.result ? [[binding.name.name, binding.name]] : []
      ),
    );
    for (const name of exported.values()) used.add(scopes.declarations.get(name));
    for (const variable of scopes.declarations.values()) {
      const { name } = variable.name;
      if (used.has(variable) || !bindingOf(variable) || name.startsWith("_")) continue;
      const help = "remove it, or start its name with `_` to keep it";
      yield faultAt(source, variable.name, `unused binding ${code(name)}`, help);
    }
  },
};

import { code, quoted } from "../../../diagnostics/wording.ts";
import type { Scopes } from "../../../eval/scopes/scopes.ts";
import type { Name, Pattern } from "../../../syntax/ast.ts";
import { faultAt, type Rule } from "./rule.ts";

/** The names that a list or a dict pattern binds directly, with no test. */
function untestedIn(pattern: Pattern): Name[] {
  const parts = pattern.kind === "listPattern"
    ? pattern.items
    : pattern.kind === "dictPattern"
    ? pattern.fields.map((field) => field.pattern)
    : [];
  return parts.flatMap((part) => part.kind === "bind" && !part.type ? [part.name] : []);
}

/**
 * Whether a new name shadows a type. A `let`, such as one that imports, is taken to hold a type if
 * its name is capitalized.
 */
function hidesType(name: Name, scopes: Scopes): boolean {
  const hidden = scopes.declarations.get(name)!.shadowed;
  if (hidden?.owner?.kind !== "let") return hidden?.owner?.kind === "alias";
  return /^[A-Z][a-z]/.test(name.name);
}

export const TYPE_AS_PATTERN: Rule = {
  name: "type-as-pattern",
  severity: "warning",
  *find({ source, nodes, scopes }) {
    /**
     * For each pattern that follows an unquoted key, that key. A type could be written there too.
     */
    const keys = new Map<unknown, string>();
    for (const node of nodes) {
      if (node.kind === "patternField" && source.text[node.start] !== '"') {
        keys.set(node.pattern, node.key.name);
      }
      if (node.kind !== "listPattern" && (node.kind !== "dictPattern" || !keys.has(node))) continue;
      const key = keys.get(node);
      const written = source.text.slice(node.start, node.end);
      const fix = key === undefined ? `items: ${written}` : `${quoted(key)}: ${key}: ${written}`;
      for (const name of untestedIn(node).filter((name) => hidesType(name, scopes))) {
        yield faultAt(
          source,
          name,
          `this binds a new ${code(name.name)}, and tests nothing`,
          `${code(written)} is read as a pattern; to test it as a type, write ${
            code(fix)
          }, or name it with \`type\``,
        );
      }
    }
  },
};

import { unknownName } from "../../../eval/compiler/names.ts";
import type { Rule } from "./rule.ts";

export const UNKNOWN_NAME: Rule = {
  name: "unknown-name",
  severity: "error",
  *find({ source, scopes, globals, meter }) {
    for (const unknown of scopes.unknown.values()) {
      yield unknownName(unknown, source, scopes, globals, meter);
    }
  },
};

// Replaces lib/cli/evaluating/deferred_libraries.ts in the quick bundle.
import type { Libraries } from "../../lib/eval/runtime/libraries.ts";

/**
 * The bundler initialises a module that is loaded with `require` only when the call is first
 * reached.
 */
declare function require<Module>(path: string): Module;

export const LIBRARIES: Libraries = {
  get yaml(): Libraries["yaml"] {
    return require("../../lib/formats/yaml/reader.ts");
  },
  get toml(): Libraries["toml"] {
    return require("../../lib/formats/toml/reader.ts");
  },
  get regex(): Libraries["regex"] {
    return require("../../lib/regex/regex.ts");
  },
  get hashing(): Libraries["hashing"] {
    return require("../../lib/hashing/sha256.ts");
  },
  get schemas(): Libraries["schemas"] {
    return require("../../lib/types/schemas/schemas.ts");
  },
  get standard(): Libraries["standard"] {
    return require("../../lib/std/modules.ts");
  },
};

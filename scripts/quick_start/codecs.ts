// Stands in for deferred_codecs.ts.
import type { Codecs } from "../../lib/formats/codecs.ts";

/** The bundler runs a module that is named this way only when the call is first reached. */
declare function require<Module>(path: string): Module;

export const CODECS: Codecs = {
  get yaml(): Codecs["yaml"] {
    return require("../../lib/formats/yaml/reader.ts");
  },
  get toml(): Codecs["toml"] {
    return require("../../lib/formats/toml/reader.ts");
  },
  get regex(): Codecs["regex"] {
    return require("../../lib/formats/regex.ts");
  },
  get hashing(): Codecs["hashing"] {
    return require("../../lib/formats/sha256.ts");
  },
};

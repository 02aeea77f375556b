// Running these libraries would slow every start, so each runs when it is first used. Bundlers do
// not take `import defer`, so a bundle has formats/loaded_codecs.ts in place of this module.
import type { Codecs } from "../../formats/codecs.ts";
import defer * as regex from "../../formats/regex.ts";
import defer * as hashing from "../../formats/sha256.ts";
import defer * as toml from "../../formats/toml/reader.ts";
import defer * as yaml from "../../formats/yaml/reader.ts";

export const CODECS: Codecs = { yaml, toml, hashing, regex };

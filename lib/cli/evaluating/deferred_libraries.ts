// Initialising these libraries would slow every start, so each is initialised when it is first
// used. Bundlers do not support `import defer`, so a bundle has eval/runtime/loaded_libraries.ts in place
// of this module.
import type { Libraries } from "../../eval/runtime/libraries.ts";
import defer * as toml from "../../formats/toml/reader.ts";
import defer * as yaml from "../../formats/yaml/reader.ts";
import defer * as hashing from "../../hashing/sha256.ts";
import defer * as regex from "../../regex/regex.ts";
import defer * as standard from "../../std/modules.ts";
import defer * as schemas from "../../types/schemas/schemas.ts";

export const LIBRARIES: Libraries = { yaml, toml, hashing, regex, schemas, standard };

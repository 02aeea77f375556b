// The libraries, imported at once. The command has a version that defers them.
import * as toml from "../../formats/toml/reader.ts";
import * as yaml from "../../formats/yaml/reader.ts";
import * as hashing from "../../hashing/sha256.ts";
import * as regex from "../../regex/regex.ts";
import * as standard from "../../std/modules.ts";
import * as schemas from "../../types/schemas/schemas.ts";
import type { Libraries } from "./libraries.ts";

export const LIBRARIES: Libraries = { yaml, toml, hashing, regex, schemas, standard };

import type { Codecs } from "../../formats/codecs.ts";
import type * as hashing from "../../hashing/sha256.ts";
import type * as regex from "../../regex/regex.ts";
import type * as standard from "../../std/modules.ts";
import type * as schemas from "../../types/schemas/schemas.ts";

/**
 * The modules that are large, or rest on large packages. An evaluation is given them, so that the command can
 * load each at its first use, while the library imports them all.
 */
export interface Libraries extends Codecs {
  readonly regex: typeof regex;
  readonly hashing: typeof hashing;
  readonly schemas: typeof schemas;
  readonly standard: typeof standard;
}

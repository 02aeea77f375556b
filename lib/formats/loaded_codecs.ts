import type { Codecs } from "./codecs.ts";
import * as regex from "./regex.ts";
import * as hashing from "./sha256.ts";
import * as toml from "./toml/reader.ts";
import * as yaml from "./yaml/reader.ts";

export const CODECS: Codecs = { yaml, toml, hashing, regex };

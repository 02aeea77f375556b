const CORE_PREFIX = "tag:yaml.org,2002:";
const CORE_TYPES = ["str", "null", "bool", "int", "float", "merge", "seq", "map"];

/**
 * Returns the type of the core schema that a tag names, such as `int` for any spelling of `!!int`.
 * `prefixes` maps each handle that a `%TAG` directive declares to its prefix.
 */
export function coreTypeOf(
  tag: string,
  prefixes: ReadonlyMap<string, string> = new Map(),
): string | undefined {
  const handle = tag.slice(0, tag.indexOf("!", 1) + 1) || "!";
  const prefix = prefixes.get(handle) ?? (handle === "!!" ? CORE_PREFIX : handle);
  const name = tag.startsWith("!<") ? tag.slice(2, -1) : prefix + tag.slice(handle.length);
  return CORE_TYPES.find((type) => name === CORE_PREFIX + type);
}

const MAX_TAG_LENGTH = 1000;
const TAG_CHARACTER = String.raw`[\w\-#;/?:@&=+$.~*'()]|%[\da-fA-F]{2}`;
const TAG = new RegExp(`^!(?:!?(?:${TAG_CHARACTER})+|<(?:${TAG_CHARACTER}|[!,[\\]])+>)$`);

/** Whether a key can be written as a tag, with no directive, and be read back as that key. */
export function isForeignTag(key: string): boolean {
  return key[0] === "!" && key.length <= MAX_TAG_LENGTH && TAG.test(key) && !coreTypeOf(key);
}

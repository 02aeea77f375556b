// The reserved words, which cannot be names.

export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  ("_ true false null and or not if then else let for in import as type " +
    "any bool int float number text").split(" "),
);

/** What may follow the `as` of an import. */
export const IMPORT_FORMATS: readonly string[] = [
  "text",
  "json",
  "jsonc",
  "yaml",
  "toml",
  "schema",
  "kubernetes",
];

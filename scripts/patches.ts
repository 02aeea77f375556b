// Edits to the code that other tools generate. Each throws if that code is no longer as it expects,
// because a miss would otherwise show only as a slower start or a path in the package.

function missed(patch: string, what: string): Error {
  return new Error(`${patch} missed ${what}; the generated code has changed its form`);
}

/**
 * Replaces `pattern` in each text. It throws if no text changed, or if `leftover` still matches
 * one.
 */
function patchAll(
  patch: string,
  texts: string[],
  { pattern, replace, leftover }: {
    pattern: RegExp;
    replace(whole: string, group: string): string;
    leftover: RegExp;
  },
): string[] {
  const patched = texts.map((text) => text.replace(pattern, replace));
  if (patched.every((text, at) => text === texts[at])) throw missed(patch, `every ${pattern}`);
  for (const text of patched) {
    const [rest] = leftover.exec(text) ?? [];
    if (rest !== undefined) throw missed(patch, JSON.stringify(rest));
  }
  return patched;
}

/**
 * Wraps the parser's functions in parentheses. V8 compiles such a function at once, and only then
 * does Deno's code cache keep it. Otherwise every run would compile the rules again, which takes
 * longer than reading a config.
 */
export function compiledEagerly(parser: string): string {
  // The start rules are named before they are defined, so they must stay hoisted.
  const name = String.raw`peg\$(?:parse(?!(?:Program|PatternAlone)\b)\w+|f\d+)`;
  const withRules = patchAll("compiledEagerly", [parser], {
    pattern: new RegExp(String.raw`^ {2}function (${name})\((?:.*\}|[^]*?\n {2}\})$`, "gm"),
    replace: (whole, name) => `  var ${name} = (${whole.trimStart()});`,
    leftover: new RegExp(String.raw`(?<!\()function\s+${name}`),
  });
  return patchAll("compiledEagerly", withRules, {
    pattern: /^function peg\$parse\([^]*?\n\}$/m,
    replace: (whole) => `const peg$parse = (${whole});`,
    leftover: /(?<!\()function\s+peg\$parse\b/,
  })[0];
}

/**
 * Replaces the bundler's import of `node:module`, which would slow every start of Deno. The
 * `require` that it provides is used only for Node's built-in modules.
 */
export function requireLazily(chunks: string[]): string[] {
  return patchAll("requireLazily", chunks, {
    pattern: /import\s*\{createRequire as ([\w$]+)\}\s*from\s*"node:module";/g,
    replace: (_, name) => `const ${name}=()=>(name)=>process.getBuiltinModule(name);`,
    leftover: /(from|import)\s*["'](node:)?module["']/,
  });
}

/**
 * Removes the paths of the building machine's npm cache, by which the bundler names each library.
 */
export function withoutCachePaths(modules: string[]): string[] {
  return patchAll("withoutCachePaths", modules, {
    pattern: /^(\s*(?:\/\/ |"))\.\..*\/npm\/[^/]+\//gm,
    replace: (_, opening) => opening,
    leftover: /\/npm\/[^/\s]+\/\S+\/\d+\.\d+\.\d+/,
  });
}

/** Makes the imports of a package lead to the file of that name in the same folder. */
export function importingFile(modules: string[], name: string): string[] {
  return patchAll("importingFile", modules, {
    pattern: new RegExp(`\\b(from|import) ?"${name}";`, "g"),
    replace: (_, keyword) => `${keyword} "./${name}.js";`,
    leftover: new RegExp(`(from|import)\\s*\\(?["']${name}["'/]`),
  });
}

/** Applies a patch to some files, and rewrites them in place. */
export function patchFiles(paths: string[], patch: (texts: string[]) => string[]): void {
  patch(paths.map((path) => Deno.readTextFileSync(path)))
    .forEach((text, at) => Deno.writeTextFileSync(paths[at], text));
}

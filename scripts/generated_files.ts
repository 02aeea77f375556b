import peggy from "peggy";

export function parserSource(): string {
  const grammar = Deno.readTextFileSync(new URL("../grammar.peggy", import.meta.url));
  return peggy.generate(grammar, {
    output: "source",
    format: "es",
    allowedStartRules: ["Program", "PatternAlone"],
  });
}

/** What each generated file should hold, by its path in the project. */
export function generatedFiles(): Record<string, string> {
  return {
    "lib/syntax/parser.generated.js": `// @ts-self-types="./parser_types.d.ts"\n${parserSource()}`,
  };
}

import peggy from "peggy";
import { fuseTokens } from "./fuse_tokens.ts";

export function parserSource(plugins: peggy.Plugin[]): string {
  const grammar = Deno.readTextFileSync(new URL("../grammar.peggy", import.meta.url));
  return peggy.generate(grammar, {
    output: "source",
    format: "es",
    allowedStartRules: ["Program", "PatternAlone"],
    plugins,
  });
}

/** What each generated file should hold, by its path in the project. */
export function generatedFiles(): Record<string, string> {
  const types = '// @ts-self-types="./parser_types.d.ts"\n';
  return {
    "lib/syntax/parser.generated.js": types + parserSource([fuseTokens]),
  };
}

import { declarationsOf } from "../../tools/typescript/declarations.ts";
import type { Invocation } from "../command_line/commands.ts";
import { EXIT } from "../terminal/exit.ts";
import { print } from "../terminal/print.ts";
import { onlyOperand } from "./operands.ts";
import { TypeFile } from "./type_file.ts";

export function types(invocation: Invocation): number {
  const { flags, operands } = invocation;
  return new TypeFile(onlyOperand(operands), invocation).use((aliases, { meter }) => {
    const options = { bigint: flags.bigint, withDefaults: flags["with-defaults"] };
    print(declarationsOf(aliases.evaluate(aliases.names), options, meter));
    return EXIT.ok;
  });
}

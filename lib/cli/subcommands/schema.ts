import { renderValue } from "../../formats/output.ts";
import { jsonSchemaOf } from "../../tools/json_schema/json_schema.ts";
import type { Invocation } from "../command_line/commands.ts";
import { display } from "../terminal/display.ts";
import { EXIT } from "../terminal/exit.ts";
import { onlyOperand } from "./operands.ts";
import { TypeFile } from "./type_file.ts";

export function schema(invocation: Invocation): number {
  const file = new TypeFile(onlyOperand(invocation.operands), invocation);
  return file.use((aliases, { meter, notices }) => {
    const type = file.chosenType(aliases);
    const value = jsonSchemaOf(type, meter, notices, (field) => aliases.hasSecretDefault(field));
    const style = { format: "json", compact: false, sortKeys: false } as const;
    display(renderValue(value, style, meter), "json", invocation.color);
    return EXIT.ok;
  });
}

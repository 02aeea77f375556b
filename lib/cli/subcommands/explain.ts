import { toRyanError } from "../../diagnostics/ryan_error.ts";
import { quoted } from "../../diagnostics/wording.ts";
import { thisMachine } from "../../machine/this_machine.ts";
import { explainResult } from "../../tools/explain/explain.ts";
import { parsePath } from "../../tools/explain/path.ts";
import type { Invocation } from "../command_line/commands.ts";
import { requestOf } from "../command_line/request.ts";
import { evaluate } from "../evaluating/run_request.ts";
import { Inputs, nameOf } from "../reading/inputs.ts";
import { display } from "../terminal/display.ts";
import { EXIT, usageError } from "../terminal/exit.ts";
import {
  print,
  printBriefDiagnostic,
  printDiagnostic,
  shortPath,
  usesColor,
} from "../terminal/print.ts";

export async function explain(invocation: Invocation): Promise<number> {
  const { operands, flags: { json = false, command }, color } = invocation;
  if (operands.length < 1 || operands.length > 2) {
    const program = command ? "one piece of code, in quotes" : "one file";
    throw usageError(`expected ${program}, and at most one path; got ${operands.length}`);
  }
  const [program, written = "."] = operands;
  const path = parsePath(written);
  if (!path) {
    throw usageError(`${quoted(written)} is not a path; write one as .ports[0] or ["a b"].c`);
  }
  const request = requestOf({ ...invocation, operands: [program] });
  try {
    const evaluated = await evaluate(request, new Inputs(request.machine, request.importMachine));
    const options = { json, color: usesColor(thisMachine().stdout, color), nameOf: shortPath };
    const explanation = explainResult(evaluated, path, options);
    if ("message" in explanation) {
      printBriefDiagnostic(explanation, "error", color);
      return EXIT.error;
    }
    if (explanation.format === "report") print(explanation.chunks);
    else display(explanation.chunks, explanation.format, color);
    return EXIT.ok;
  } catch (error) {
    printDiagnostic(toRyanError(error, nameOf(request.input)), "error", color);
    return EXIT.error;
  }
}

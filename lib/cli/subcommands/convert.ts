import { withDefaults } from "../../api/options.ts";
import { describeFault } from "../../diagnostics/diagnostic.ts";
import { Notices } from "../../diagnostics/notices.ts";
import { toRyanError } from "../../diagnostics/ryan_error.ts";
import { oneOf } from "../../diagnostics/wording.ts";
import { DATA_FORMATS, type DataFormat, dataFormatOf } from "../../formats/table.ts";
import { convertSource } from "../../tools/converter/convert.ts";
import { Meter } from "../../values/meter.ts";
import type { Invocation } from "../command_line/commands.ts";
import { inputOf, limitsOf, yamlOptionsOf } from "../command_line/request.ts";
import { LIBRARIES } from "../evaluating/deferred_libraries.ts";
import { Inputs, nameOf } from "../reading/inputs.ts";
import { display } from "../terminal/display.ts";
import { EXIT, usageError } from "../terminal/exit.ts";
import { encode, printDiagnostic } from "../terminal/print.ts";
import { writeOutputs } from "../writing/deliver.ts";
import { onlyOperand } from "./operands.ts";

function formatOf(operand: string, from: string | undefined): DataFormat {
  const format = dataFormatOf(from === undefined ? operand : `.${from}`);
  if (format) return format;
  const names = oneOf(DATA_FORMATS);
  if (from !== undefined) throw usageError(`--from takes ${names}, not "${from}"`);
  const subject = operand === "-" ? "standard input" : operand;
  throw usageError(`cannot tell the format of ${subject}; add --from with ${names}`);
}

export async function convert({ flags, operands, color, machine }: Invocation): Promise<number> {
  const operand = onlyOperand(operands);
  const { from, output = "-" } = flags;
  const [input, format, options] = [
    inputOf(operand),
    formatOf(operand, from),
    yamlOptionsOf(flags),
  ];
  const meter = new Meter(withDefaults(limitsOf(flags)));
  const inputs = new Inputs(machine);
  const notices = new Notices((notice) => printDiagnostic(describeFault(notice), "notice", color));
  try {
    const source = inputs.open(input, meter);
    const code = convertSource(source, format, {
      ...options,
      isFromCommandLine: true,
      meter,
      codecs: LIBRARIES,
      onNotice: (notice, span) => notices.report(notice, { source, ...span }),
    });
    if (output === "-") display(code, "text", false);
    else {
      const file = { path: output, chunks: encode(code) };
      await writeOutputs(machine, [file], inputs.files, { format: "text", color: false });
    }
    return EXIT.ok;
  } catch (error) {
    printDiagnostic(toRyanError(error, nameOf(input)), "error", color);
    return EXIT.error;
  }
}

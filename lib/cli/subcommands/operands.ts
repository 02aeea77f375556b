import type { Source } from "../../diagnostics/source.ts";
import { dataFormatOf } from "../../formats/table.ts";
import { join } from "../../loaders/paths.ts";
import { reasonOf } from "../../machine/errors.ts";
import type { Machine } from "../../machine/machine.ts";
import { thisMachine } from "../../machine/this_machine.ts";
import { Meter } from "../../values/meter.ts";
import { type Input, inputOf } from "../command_line/job.ts";
import { Inputs } from "../reading/inputs.ts";
import { infoOf, isPermitted } from "../reading/permitted.ts";
import { CommandError, usageError } from "../terminal/exit.ts";
import { tellSafely } from "../terminal/print.ts";

/** The files that a folder stands for. */
interface Wanted {
  title: string;
  has(name: string): boolean;
}

const PROGRAMS: Wanted = { title: ".ryan", has: (name) => name.endsWith(".ryan") };

export const DATA_FILES: Wanted = {
  title: "JSON, YAML or TOML",
  has: (name) => dataFormatOf(name) !== undefined,
};

/** Links are not followed, so a walk ends and stays inside its folder. */
function* filesIn(folder: string, wanted: Wanted): Generator<string> {
  let entries: ReturnType<Machine["list"]>;
  try {
    entries = thisMachine().list(folder);
  } catch (error) {
    throw new CommandError(`cannot list ${folder}: ${reasonOf(error)}`);
  }
  for (const { name, kind } of entries.sort((a, b) => a.name < b.name ? -1 : 1)) {
    const path = join(folder, name);
    if (kind === "file" && wanted.has(name)) yield path;
    const isOurs = !name.startsWith(".") && name !== "node_modules";
    if (kind === "folder" && isOurs && isPermitted("read", path)) yield* filesIn(path, wanted);
  }
}

/** What `PATH…` stands for: each file, the wanted files under each folder, and `-`. */
export function inputsOf(
  operands: string[],
  wanted: Wanted = PROGRAMS,
  onEmptyFolder: (message: string, folder: string) => void = tellSafely,
): Input[] {
  if (operands.length === 0) throw usageError("expected files, folders, or - for standard input");
  const paths = operands.flatMap((operand) => {
    if (operand === "-" || infoOf(operand, "target")?.kind !== "folder") return [operand];
    const found = [...filesIn(operand, wanted)];
    if (found.length === 0) {
      onEmptyFolder(`there is no ${wanted.title} file in ${operand}`, operand);
    }
    return found;
  });
  return [...new Set(paths)].map(inputOf);
}

export function onlyOperand(operands: string[]): string {
  if (operands.length !== 1) throw usageError(`expected one file; got ${operands.length}`);
  return operands[0];
}

export function read(input: Input, meter: Meter = new Meter()): Source {
  return new Inputs(thisMachine()).open(input, meter);
}

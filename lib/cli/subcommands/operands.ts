// Turns the operands of a subcommand into the inputs that it reads.
import type { Source } from "../../diagnostics/source.ts";
import { dataFormatOf } from "../../formats/table.ts";
import { join } from "../../loaders/paths.ts";
import { reasonOf } from "../../machine/errors.ts";
import type { Machine } from "../../machine/machine.ts";
import { Meter } from "../../values/meter.ts";
import { type Input, inputOf } from "../command_line/request.ts";
import { Inputs } from "../reading/inputs.ts";
import { infoOf, isPermitted } from "../reading/permitted.ts";
import { CommandError, usageError } from "../terminal/exit.ts";

/** Selects the files to take from a folder that is given as an operand. */
interface FileFilter {
  title: string;
  matches(name: string): boolean;
}

const PROGRAMS: FileFilter = { title: ".ryan", matches: (name) => name.endsWith(".ryan") };

export const TEST_FILES: FileFilter = {
  title: "*_test.ryan",
  matches: (name) => name.endsWith("_test.ryan"),
};

export const DATA_FILES: FileFilter = {
  title: "JSON, YAML or TOML",
  matches: (name) => dataFormatOf(name) !== undefined,
};

/**
 * Lists the matching files under a folder. Links are not followed, so the walk always ends and
 * stays inside the folder.
 */
function* filesIn(machine: Machine, folder: string, filter: FileFilter): Generator<string> {
  let entries: ReturnType<Machine["list"]>;
  try {
    entries = machine.list(folder);
  } catch (error) {
    throw new CommandError(`cannot list ${folder}: ${reasonOf(error)}`);
  }
  for (const { name, kind } of entries.sort((a, b) => a.name < b.name ? -1 : 1)) {
    const path = join(folder, name);
    if (kind === "file" && filter.matches(name)) yield path;
    const isSearched = !name.startsWith(".") && name !== "node_modules";
    if (kind === "folder" && isSearched && isPermitted(machine, "read", path)) {
      yield* filesIn(machine, path, filter);
    }
  }
}

/**
 * Expands the `PATH…` operands. A folder is replaced by the matching files under it, and `-` means
 * standard input.
 */
export function inputsOf(
  machine: Machine,
  operands: string[],
  onEmptyFolder: (diagnostic: { message: string; help: string }, folder: string) => void,
  filter: FileFilter = PROGRAMS,
): Input[] {
  if (operands.length === 0) throw usageError("expected files, folders, or - for standard input");
  const paths = operands.flatMap((operand) => {
    if (operand === "-" || infoOf(machine, operand, "target")?.kind !== "folder") return [operand];
    const found = [...filesIn(machine, operand, filter)];
    if (found.length === 0) {
      const message = `there is no ${filter.title} file in ${operand}`;
      const help = "hidden folders, node_modules and links are skipped" +
        (filter === DATA_FILES ? ", and so are .ryan files" : "");
      onEmptyFolder({ message, help }, operand);
    }
    return found;
  });
  return [...new Set(paths)].map(inputOf);
}

export function onlyOperand(operands: string[]): string {
  if (operands.length !== 1) throw usageError(`expected one file; got ${operands.length}`);
  return operands[0];
}

export function read(machine: Machine, input: Input, meter: Meter = new Meter()): Source {
  return new Inputs(machine).open(input, meter);
}

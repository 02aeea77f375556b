import { join } from "node:path";
import type { Source } from "../../diagnostics/source.ts";
import { reasonOf } from "../../machine/errors.ts";
import type { Machine } from "../../machine/machine.ts";
import { thisMachine } from "../../machine/this_machine.ts";
import { Meter } from "../../values/meter.ts";
import { type Input, inputOf } from "../command_line/job.ts";
import { Inputs } from "../evaluating/inputs.ts";
import { CommandError, usageError } from "../exit.ts";
import { infoOf, isPermitted } from "../permitted.ts";
import { tellSafely } from "../terminal/print.ts";

/** Links are not followed, so a walk ends and stays inside its folder. */
function* programsIn(folder: string): Generator<string> {
  let entries: ReturnType<Machine["list"]>;
  try {
    entries = thisMachine().list(folder);
  } catch (error) {
    throw new CommandError(`cannot list ${folder}: ${reasonOf(error)}`);
  }
  for (const { name, kind } of entries.sort((a, b) => a.name < b.name ? -1 : 1)) {
    const path = join(folder, name);
    if (kind === "file" && name.endsWith(".ryan")) yield path;
    const isOurs = !name.startsWith(".") && name !== "node_modules";
    if (kind === "folder" && isOurs && isPermitted("read", path)) yield* programsIn(path);
  }
}

/** What `PATH…` stands for: each file, the `.ryan` files under each folder, and `-`. */
export function inputsOf(operands: string[]): Input[] {
  if (operands.length === 0) throw usageError("expected files, folders, or - for standard input");
  const paths = operands.flatMap((operand) => {
    if (operand === "-" || infoOf(operand, "target")?.kind !== "folder") return [operand];
    const found = [...programsIn(operand)];
    if (found.length === 0) tellSafely(`there is no .ryan file in ${operand}`);
    return found;
  });
  return [...new Set(paths)].map(inputOf);
}

export function read(input: Input): Source {
  return new Inputs(thisMachine()).open(input, new Meter());
}

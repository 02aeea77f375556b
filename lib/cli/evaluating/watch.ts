import type { Machine } from "../../machine/machine.ts";
import type { EvaluationRequest } from "../command_line/request.ts";
import { Inputs } from "../reading/inputs.ts";
import { infoOf } from "../reading/permitted.ts";
import { CommandError } from "../terminal/exit.ts";
import { isOutputClosed, printStderr, printStderrEscaped } from "../terminal/print.ts";
import { runRequest } from "./run_request.ts";

/**
 * Files are polled by name. Unlike a file watcher, polling detects a file that is replaced by
 * renaming, a change to a link's target and a folder that is created later. It also needs no
 * permission beyond reading the files themselves.
 */
const POLL_MILLISECONDS = 100;

/** A string that changes whenever the file at `path` is changed, created or removed. */
function fingerprintOf(machine: Machine, path: string): string {
  const info = infoOf(machine, path, "target");
  return info ? `${info.identity} ${info.size} ${info.times}` : "";
}

function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/**
 * Evaluates the program, and does so again whenever a file that it read or looked for changes, or
 * a folder that it listed gains or loses an entry. It returns only once standard output has been
 * closed.
 */
export async function watch(request: EvaluationRequest): Promise<number> {
  for (;;) {
    // Each fingerprint is taken before its file is read, so that a change during the evaluation is
    // not missed.
    const fingerprints = new Map<string, string>();
    const searches = new Map<() => unknown, unknown>();
    try {
      const inputs = new Inputs(
        request.machine,
        request.importMachine,
        (path) => fingerprints.set(path, fingerprintOf(request.machine, path)),
        (search) => searches.set(search, search()),
      );
      const exitCode = await runRequest(request, inputs);
      if (isOutputClosed()) return exitCode;
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
      printStderrEscaped(`error: ${error.message}`);
    }
    printStderr("watching for changes");
    do await pause(POLL_MILLISECONDS); while (
      [...fingerprints].every(([path, fingerprint]) =>
        fingerprintOf(request.machine, path) === fingerprint
      ) &&
      [...searches].every(([search, found]) => search() === found)
    );
    // An editor may be halfway through saving.
    await pause(POLL_MILLISECONDS / 2);
  }
}

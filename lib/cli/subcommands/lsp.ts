import { Writable } from "node:stream";
import { type Disk, diskOf, pathOfUri } from "../../loaders/disk.ts";
import { interactiveLoader } from "../../loaders/system.ts";
import { serve } from "../../lsp/server.ts";
import { thisMachine } from "../../machine/this_machine.ts";
import type { Invocation } from "../command_line/commands.ts";
import { VERSION } from "../command_line/version.ts";
import { EXIT, usageError } from "../terminal/exit.ts";
import { isOutputClosed, print } from "../terminal/print.ts";

const WATCH_EVERY_MILLISECONDS = 500;

/**
 * Calls `onEnd` when a process ends. A process that is not visible to begin with, such as one
 * outside our container, is not watched, because it would seem to have ended.
 */
function watchProcess(processId: unknown, onEnd: () => void): void {
  if (typeof processId !== "number" || !Number.isInteger(processId) || processId <= 0) return;
  const isRunning = thisMachine().livenessCheckFor(processId);
  if (isRunning) setInterval(() => isRunning() || onEnd(), WATCH_EVERY_MILLISECONDS);
}

export async function lsp({ flags, operands, importAccess }: Invocation): Promise<number> {
  if (operands.length > 0) throw usageError("lsp takes no file: an editor starts it");
  const { StreamMessageReader, StreamMessageWriter } = await thisMachine()
    .importInIsolation(() => import("./lsp_transport.ts"));
  const { stdin } = thisMachine().nodeStreams();
  const output = new Writable({
    write(chunk: Uint8Array, _encoding, done): void {
      print([chunk]);
      if (isOutputClosed()) thisMachine().exit(EXIT.ok);
      done();
    },
  });
  // When standard input is a file, it emits "end" but does not emit "close" by itself.
  stdin.on("end", () => stdin.emit("close"));
  const [reader, writer] = [new StreamMessageReader(stdin), new StreamMessageWriter(output)];
  function openDisk(folders: string[]): Disk {
    const machine = importAccess(folders.flatMap((uri) => pathOfUri(uri) ?? []));
    return diskOf(machine, interactiveLoader(machine));
  }
  return new Promise((exit) => {
    watchProcess(Number(flags.clientProcessId), () => exit(EXIT.error));
    serve({ reader, writer, exit, watchEditor: watchProcess }, VERSION, openDisk);
  });
}

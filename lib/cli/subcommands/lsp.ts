import { Writable } from "node:stream";
import { type Disk, diskOf, pathOfUri } from "../../loaders/disk.ts";
import { interactiveLoader } from "../../loaders/system.ts";
import { thisMachine } from "../../machine/this_machine.ts";
import { serve } from "../../tools/lsp/server.ts";
import type { Invocation } from "../command_line/commands.ts";
import { EXIT, usageError } from "../exit.ts";
import { isOutputClosed, print } from "../terminal/print.ts";
import { VERSION } from "../version.ts";

export async function lsp({ operands, importAccess }: Invocation): Promise<number> {
  if (operands.length > 0) throw usageError("lsp takes no file: an editor starts it");
  const { StreamMessageReader, StreamMessageWriter } = await thisMachine()
    .loadBlind(() => import("./lsp_transport.ts"));
  const { stdin } = thisMachine().nodeStreams();
  const output = new Writable({
    write(chunk: Uint8Array, _encoding, done): void {
      print([chunk]);
      if (isOutputClosed()) thisMachine().exit(EXIT.ok);
      done();
    },
  });
  // Standard input that is a file ends, but does not close by itself.
  stdin.on("end", () => stdin.emit("close"));
  const [reader, writer] = [new StreamMessageReader(stdin), new StreamMessageWriter(output)];
  function openDisk(folders: string[]): Disk {
    const machine = importAccess(folders.flatMap((uri) => pathOfUri(uri) ?? []));
    return diskOf(machine, interactiveLoader(machine));
  }
  return new Promise((exit) => serve({ reader, writer, exit }, VERSION, openDisk));
}

import { Writable } from "node:stream";
import { createConnection } from "vscode-languageserver";
import { interactiveLoader } from "../../loaders/system.ts";
import { thisMachine } from "../../machine/this_machine.ts";
import { serve } from "../../tools/lsp/server.ts";
import type { Invocation } from "../command_line/commands.ts";
import { usageError } from "../exit.ts";
import { print } from "../terminal/print.ts";
import { VERSION } from "../version.ts";

export async function lsp({ operands, importAccess }: Invocation): Promise<number> {
  if (operands.length > 0) throw usageError("lsp takes no file: an editor starts it");
  const { createProtocolConnection } = await thisMachine()
    .loadBlind(() => import("./lsp_transport.ts"));
  const { stdin } = thisMachine().nodeStreams();
  const output = new Writable({
    write(chunk: Uint8Array, _encoding, done): void {
      print([chunk]);
      done();
    },
  });
  return new Promise((exit) => {
    // The end of standard input tells that the editor is gone.
    const watchDog = { shutdownReceived: false, initialize(): void {}, exit };
    stdin.on("end", () => setTimeout(() => exit(watchDog.shutdownReceived ? 0 : 1), 200));
    const connection = createConnection(
      (logger) => createProtocolConnection(stdin, output, logger),
      watchDog,
    );
    serve(connection, (folders) => interactiveLoader(importAccess(folders)), VERSION);
  });
}

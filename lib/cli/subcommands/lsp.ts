import { Writable } from "node:stream";
import { createConnection } from "vscode-languageserver";
import { interactiveLoader } from "../../loaders/system.ts";
import { thisMachine } from "../../machine/this_machine.ts";
import { serve } from "../../tools/lsp/server.ts";
import { VERSION } from "../command_line/help.ts";
import { COMMON_FLAGS, parseFlags } from "../command_line/parse.ts";
import { usageError } from "../exit.ts";
import { print } from "../terminal/print.ts";

/** Clients add these by themselves. */
const FLAGS = {
  ...COMMON_FLAGS,
  stdio: { type: "boolean" },
  clientProcessId: { type: "string" },
} as const;

export async function lsp(args: string[]): Promise<number> {
  const { operands } = await parseFlags(args, FLAGS);
  if (operands.length > 0) throw usageError("lsp takes no file: an editor starts it");
  // As it loads, the transport reads a variable and may start to signal the editor. We use
  // neither, and so need no permission for them.
  const { createProtocolConnection } = await thisMachine()
    .loadBlind(() => import("vscode-languageserver/node"));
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
    serve(connection, interactiveLoader(), VERSION);
  });
}

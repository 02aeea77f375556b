import process from "node:process";
import { Writable } from "node:stream";
import { createConnection } from "vscode-languageserver";
import { interactiveLoader } from "../../loaders/system.ts";
import { serve } from "../../tools/lsp/server.ts";
import { COMMON_FLAGS, parseFlags } from "../flags.ts";
import { VERSION } from "../help.ts";
import { print, usageError } from "../terminal.ts";

/** Clients add these by themselves. */
const FLAGS = {
  ...COMMON_FLAGS,
  stdio: { type: "boolean" },
  clientProcessId: { type: "string" },
} as const;

/**
 * As it loads, the library's transport reads a variable and may start to signal the editor's
 * process. We use neither, so it is shown no variables and no arguments, and needs no permission.
 */
async function loadTransport(): Promise<typeof import("vscode-languageserver/node")> {
  const { env, argv } = process;
  Object.assign(process, { env: {}, argv: [] });
  try {
    return await import("vscode-languageserver/node");
  } finally {
    Object.assign(process, { env, argv });
  }
}

export async function lsp(args: string[]): Promise<number> {
  const { operands } = await parseFlags(args, FLAGS);
  if (operands.length > 0) throw usageError("lsp takes no file: an editor starts it");
  const { createProtocolConnection } = await loadTransport();
  const output = new Writable({
    write(chunk: Uint8Array, _encoding, done): void {
      print([chunk]);
      done();
    },
  });
  return new Promise((exit) => {
    // The end of standard input tells that the editor is gone.
    const watchDog = { shutdownReceived: false, initialize(): void {}, exit };
    process.stdin.on("end", () => setTimeout(() => exit(watchDog.shutdownReceived ? 0 : 1), 200));
    const connection = createConnection(
      (logger) => createProtocolConnection(process.stdin, output, logger),
      watchDog,
    );
    serve(connection, interactiveLoader(), VERSION);
  });
}

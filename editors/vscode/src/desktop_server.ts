// The language server in a child process of the extension host.
import process from "node:process";
import { IPCMessageReader, IPCMessageWriter } from "vscode-languageserver/node";
import { VERSION } from "../../../lib/cli/command_line/version.ts";
import { diskOf, pathOfUri } from "../../../lib/loaders/disk.ts";
import { workspaceLoader } from "../../../lib/loaders/system.ts";
import { serve } from "../../../lib/lsp/server.ts";
import { thisMachine } from "../../../lib/machine/this_machine.ts";

const machine = thisMachine();
serve(
  {
    reader: new IPCMessageReader(process),
    writer: new IPCMessageWriter(process),
    exit: machine.exit,
  },
  VERSION,
  (folders) =>
    diskOf(machine, workspaceLoader(machine, folders.flatMap((uri) => pathOfUri(uri) ?? []))),
);

// The language server in a browser's worker, for VS Code on the web and for the playground.
import { BrowserMessageReader, BrowserMessageWriter } from "vscode-jsonrpc/browser";
import { VERSION } from "../lib/cli/command_line/version.ts";
import { serve } from "../lib/lsp/server.ts";

const port = self as unknown as MessagePort;
serve({ reader: new BrowserMessageReader(port), writer: new BrowserMessageWriter(port) }, VERSION);

import { type ExtensionContext, Uri, workspace } from "vscode";
import {
  BrowserMessageReader,
  BrowserMessageWriter,
  LanguageClient,
  type MessageTransports,
} from "vscode-languageclient/browser";
import { start } from "./start.ts";

export { deactivate } from "./start.ts";

/** VS Code starts no worker from an extension that is installed on a remote machine. */
async function urlOf(script: Uri): Promise<string> {
  if (script.scheme !== "vscode-remote") return script.toString(true);
  const bytes = new Uint8Array(await workspace.fs.readFile(script));
  return URL.createObjectURL(new Blob([bytes], { type: "text/javascript" }));
}

export function activate(context: ExtensionContext): Promise<void> {
  const script = Uri.joinPath(context.extensionUri, "dist/worker.js");
  // The host's `Worker` is a stand-in, so the client would not know one by `instanceof`.
  const startWorker = async (): Promise<MessageTransports> => {
    const worker = new Worker(await urlOf(script));
    return { reader: new BrowserMessageReader(worker), writer: new BrowserMessageWriter(worker) };
  };
  return start(context, (options) => new LanguageClient("ryan", "Ryan", startWorker, options));
}

import { type ExtensionContext, Uri, workspace } from "vscode";
import {
  BrowserMessageReader,
  BrowserMessageWriter,
  LanguageClient,
  type MessageTransports,
} from "vscode-languageclient/browser";
import { start } from "./start.ts";

export { deactivate } from "./start.ts";

/**
 * The URL to start the worker from. VS Code cannot load a worker from an extension that is
 * installed on a remote machine, so such a script is copied into a blob.
 */
async function urlOf(script: Uri): Promise<string> {
  if (script.scheme !== "vscode-remote") return script.toString(true);
  const bytes = new Uint8Array(await workspace.fs.readFile(script));
  return URL.createObjectURL(new Blob([bytes], { type: "text/javascript" }));
}

export function activate(context: ExtensionContext): Promise<void> {
  const script = Uri.joinPath(context.extensionUri, "dist/worker.js");
  // The extension host's `Worker` is a polyfill, which the client would not recognize with
  // `instanceof`, so it is given a reader and a writer.
  const startWorker = async (): Promise<MessageTransports> => {
    const worker = new Worker(await urlOf(script));
    return { reader: new BrowserMessageReader(worker), writer: new BrowserMessageWriter(worker) };
  };
  return start(context, (options) => new LanguageClient("ryan", "Ryan", startWorker, options));
}

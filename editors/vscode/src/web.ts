import { type ExtensionContext, Uri } from "vscode";
import { LanguageClient } from "vscode-languageclient/browser";
import { start } from "./start.ts";

export { deactivate } from "./start.ts";

export function activate(context: ExtensionContext): Promise<void> {
  const script = Uri.joinPath(context.extensionUri, "dist/worker.js").toString(true);
  return start(
    context,
    (options) =>
      new LanguageClient("ryan", "Ryan", () => Promise.resolve(new Worker(script)), options),
  );
}

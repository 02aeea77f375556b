import type { ExtensionContext } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import { start } from "./start.ts";

export { deactivate } from "./start.ts";

export function activate(context: ExtensionContext): Promise<void> {
  const module = context.asAbsolutePath("dist/desktop_server.js");
  return start(
    context,
    (options) =>
      new LanguageClient("ryan", "Ryan", { module, transport: TransportKind.ipc }, options),
  );
}

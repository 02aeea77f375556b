import type { ExtensionContext } from "vscode";
import type { BaseLanguageClient, LanguageClientOptions } from "vscode-languageclient";
import { LIST_FOLDER, ORIGIN, PREVIEW, READ_FILE } from "../../../lib/lsp/documents/extensions.ts";
import { fitsOpenFiles, registerDataFixes } from "./data_fixes.ts";
import { registerOrigins } from "./origins.ts";
import { Previews } from "./previews.ts";
import { listFolder, readFile } from "./read_file.ts";

let client: BaseLanguageClient | undefined;

/** Starts the extension. The desktop and the web differ only in how they make the client. */
export async function start(
  context: ExtensionContext,
  makeClient: (options: LanguageClientOptions) => BaseLanguageClient,
): Promise<void> {
  const previews = new Previews((params) => client!.sendRequest(PREVIEW, params));
  context.subscriptions.push(
    ...previews.register(),
    ...registerOrigins((params) => client!.sendRequest(ORIGIN, params)),
  );
  client = makeClient({
    documentSelector: [{ language: "ryan" }],
    initializationOptions: { servesFiles: true },
    middleware: {
      // Diagnostics come whenever a document, or anything that it may import, has changed.
      handleDiagnostics(uri, diagnostics, next): void {
        next(uri, diagnostics);
        previews.refresh(uri);
      },
      provideCodeActions: async (document, range, context, token, next) =>
        (await next(document, range, context, token))?.filter(fitsOpenFiles),
    },
  });
  context.subscriptions.push(registerDataFixes(client));
  client.onRequest(READ_FILE, readFile);
  client.onRequest(LIST_FOLDER, listFolder);
  await client.start();
}

export function deactivate(): Promise<void> | undefined {
  return client?.stop();
}

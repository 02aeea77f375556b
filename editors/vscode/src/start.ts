import { type ExtensionContext, workspace } from "vscode";
import type { BaseLanguageClient, LanguageClientOptions } from "vscode-languageclient";
import {
  CONVERT,
  LIST_FOLDER,
  ORIGIN,
  PREVIEW,
  PREVIEWS_CHANGED,
  READ_FILE,
  STANDARD_SCHEME,
} from "../../../lib/lsp/documents/extensions.ts";
import { standardSource } from "../../../lib/std/modules.ts";
import { registerConversion } from "./conversion.ts";
import { registerDataFiles } from "./data_files.ts";
import { keepPreviewTabs } from "./preview_tabs.ts";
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
    workspace.registerTextDocumentContentProvider(STANDARD_SCHEME, {
      provideTextDocumentContent: ({ path }) => standardSource(path.slice(1)),
    }),
    ...previews.register(),
    ...registerOrigins((params) => client!.sendRequest(ORIGIN, params)),
    ...registerConversion((params) => client!.sendRequest(CONVERT, params)),
  );
  client = makeClient({
    documentSelector: [{ language: "ryan" }],
    initializationOptions: { servesFiles: true },
  });
  client.onRequest(READ_FILE, readFile);
  client.onRequest(LIST_FOLDER, listFolder);
  client.onNotification(PREVIEWS_CHANGED, () => previews.refresh());
  await client.start();
  context.subscriptions.push(...registerDataFiles(client));
  // A preview that cannot be restored is only logged, since the user can open it again.
  keepPreviewTabs(context).catch((error) => client!.error("Restoring a preview", error, false));
}

export function deactivate(): Promise<void> | undefined {
  return client?.stop();
}

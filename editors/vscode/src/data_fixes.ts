// Quick fixes in data files. The server sees those as they were saved, so it gets no requests for
// them from the client library, and its edits do not fit one that has unsaved changes.
import { type CodeAction, type Command, type Disposable, languages, workspace } from "vscode";
import { type BaseLanguageClient, CodeActionRequest } from "vscode-languageclient";

/** Whether an action leaves alone every file whose current text the server does not know. */
export function fitsOpenFiles(action: CodeAction | Command): boolean {
  const edit = "edit" in action ? action.edit : undefined;
  return !workspace.textDocuments.some(({ uri, isDirty, languageId }) =>
    isDirty && languageId !== "ryan" && edit?.has(uri)
  );
}

export function registerDataFixes(client: BaseLanguageClient): Disposable {
  const { code2ProtocolConverter: toServer, protocol2CodeConverter: fromServer } = client;
  return languages.registerCodeActionsProvider({ pattern: "**/*.{json,jsonc,yaml,yml,toml}" }, {
    async provideCodeActions(document, range, { diagnostics }): Promise<(CodeAction | Command)[]> {
      if (!diagnostics.some(({ source }) => source === "ryan")) return [];
      const actions = await client.sendRequest(CodeActionRequest.type, {
        textDocument: toServer.asTextDocumentIdentifier(document),
        range: toServer.asRange(range),
        context: { diagnostics: [] },
      });
      return (await fromServer.asCodeActionResult(actions ?? [])).filter(fitsOpenFiles);
    },
  });
}

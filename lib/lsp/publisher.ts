import {
  type ClientCapabilities,
  type Connection,
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { RawFinding } from "../tools/checker/checker.ts";
import { diagnose, diagnosticOf } from "./diagnose.ts";
import type { Workspace } from "./workspace.ts";

const PAUSE_BEFORE_DIAGNOSING = 100;

/** An editor may also open data files, so that imports see their unsaved text. */
function isProgram({ uri, languageId }: TextDocument): boolean {
  return uri.endsWith(".ryan") || !/^(jsonc?|yaml|toml|plaintext)$/.test(languageId);
}

/**
 * Keeps the editor's diagnostics up to date. Any open document may import the file that changed, so
 * every change diagnoses them all again.
 */
export class Publisher {
  /** The findings of each document that has been diagnosed since the last change, by URI. */
  readonly #findings = new Map<string, RawFinding[]>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
    private readonly client: ClientCapabilities,
  ) {
    const { documents } = workspace;
    documents.onDidChangeContent(() => this.#schedule());
    documents.onDidSave(() => this.#rereadFiles());
    documents.onDidClose(({ document: { uri } }) => {
      connection.sendDiagnostics({ uri, diagnostics: [] });
      this.#rereadFiles();
    });
    connection.onDidChangeWatchedFiles(() => this.#rereadFiles());
    connection.onInitialized(() => this.#watch());
    connection.onShutdown(() => {
      clearTimeout(this.#timer);
      this.#timer = undefined;
    });
  }

  findingsOf(document: TextDocument): RawFinding[] {
    const { workspace } = this;
    const findings = this.#findings.get(document.uri) ??
      diagnose(workspace.sourceOf(document), workspace.loader);
    this.#findings.set(document.uri, findings);
    return findings;
  }

  #watch(): void {
    const { connection, workspace, client } = this;
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
      workspace.changeFolders(
        event.added.map(({ uri }) => uri),
        event.removed.map(({ uri }) => uri),
      );
      this.#schedule();
    });
    if (!client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    // Every file is watched, because a file of any name can be imported as text. If the editor
    // refuses, the library logs that.
    const watchers = [{ globPattern: "**/*" }];
    connection.client.register(DidChangeWatchedFilesNotification.type, { watchers })
      .catch(() => {});
  }

  #rereadFiles(): void {
    this.workspace.forgetFiles();
    this.#schedule();
  }

  #schedule(): void {
    this.#findings.clear();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(
      () => this.#publish().catch((error) => this.connection.console.error(String(error))),
      PAUSE_BEFORE_DIAGNOSING,
    );
  }

  /**
   * Diagnoses each open program, and yields between two so that requests are answered. It stops
   * when a change schedules a new round.
   */
  async #publish(): Promise<void> {
    const { connection, workspace, client } = this;
    const round = this.#timer;
    const showsTags = client.textDocument?.publishDiagnostics?.tagSupport !== undefined;
    for (const document of workspace.documents.all().filter(isProgram)) {
      await workspace.fetchImportsOf(document);
      if (round !== this.#timer) return;
      const { uri, version } = document;
      const diagnostics = this.findingsOf(document).map((finding) =>
        diagnosticOf(finding, document)
      )
        .map((diagnostic) => showsTags ? diagnostic : { ...diagnostic, tags: undefined });
      await connection.sendDiagnostics({ uri, version, diagnostics });
      await new Promise((resume) => setTimeout(resume));
    }
  }
}

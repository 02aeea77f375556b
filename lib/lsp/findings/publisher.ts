import {
  type ClientCapabilities,
  type Connection,
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { DATA_FORMATS } from "../../formats/table.ts";
import type { Workspace } from "../documents/workspace.ts";
import { diagnose } from "./diagnose.ts";
import { diagnosticOf, findingsByFile } from "./diagnostics.ts";
import type { Finding } from "./findings.ts";

const PAUSE_BEFORE_DIAGNOSING = 100;

/** An editor may also open data files, so that imports see their unsaved text. */
function isProgram({ uri, languageId }: TextDocument): boolean {
  return uri.endsWith(".ryan") || ![...DATA_FORMATS, "plaintext"].includes(languageId);
}

/**
 * Keeps the editor's diagnostics up to date. Any open document may import the file that changed, so
 * every change diagnoses them all again.
 */
export class Publisher {
  /** The findings of each document that has been diagnosed since the last change, by URI. */
  readonly #findings = new Map<string, Finding[]>();
  /** The URIs for which the editor has diagnostics, open or not. */
  #faulty: string[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
    private readonly client: ClientCapabilities,
  ) {
    const { documents } = workspace;
    documents.onDidChangeContent(() => this.#schedule());
    documents.onDidSave(() => this.#rereadFiles());
    documents.onDidClose(() => this.#rereadFiles());
    connection.onDidChangeWatchedFiles(() => this.#rereadFiles());
    connection.onDidChangeConfiguration(({ settings }) => this.#configure(settings?.ryan));
    connection.onInitialized(() => {
      this.#watch();
      this.#configure(undefined);
    });
    connection.onShutdown(() => {
      clearTimeout(this.#timer);
      this.#timer = undefined;
    });
  }

  /**
   * The findings of all open programs, since any of them may lead to a wrong value in any file. It
   * yields between two so that requests are answered, and gives up once `isWanted` is false.
   */
  async findings(isWanted: () => boolean): Promise<Finding[] | undefined> {
    const { workspace } = this;
    const next = (): TextDocument | undefined =>
      this.#programs().find(({ uri }) => !this.#findings.has(uri));
    for (let document; isWanted() && (document = next());) {
      await workspace.fetchImportsOf(document);
      if (!isWanted() || document !== next()) continue;
      const findings = diagnose(workspace.sourceOf(document), workspace);
      if (!workspace.lacksFiles) this.#findings.set(document.uri, findings);
      if (next()) await new Promise((resume) => setTimeout(resume));
    }
    return isWanted() ? this.#programs().flatMap(({ uri }) => this.#findings.get(uri)!) : undefined;
  }

  #programs(): TextDocument[] {
    return this.workspace.documents.all().filter(isProgram);
  }

  /** An editor either sends its settings along with the news of a change, or has to be asked. */
  async #configure(sent: { env?: unknown } | undefined): Promise<void> {
    const { connection, workspace, client } = this;
    const settings = sent ?? (client.workspace?.configuration &&
      await connection.workspace.getConfiguration("ryan").catch(() => undefined));
    if (settings?.env === undefined && !sent) return;
    workspace.setVariables(settings.env);
    this.#schedule();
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
    if (client.workspace?.didChangeConfiguration?.dynamicRegistration) {
      connection.client.register(DidChangeConfigurationNotification.type, { section: "ryan" })
        .catch(() => {});
    }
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

  /** Sends the diagnostics of every file, unless a change schedules a new round first. */
  async #publish(): Promise<void> {
    const { connection, workspace, client: { textDocument: client = {} } } = this;
    const round = this.#timer;
    const findings = await this.findings(() => round === this.#timer);
    if (!findings) return;
    const files = findingsByFile(findings, workspace);
    // Files are cleared first, because an editor may take two spellings of a URI for the same one.
    const mended = this.#faulty.filter((uri) => !files.has(uri));
    this.#faulty = [...files.keys()];
    const uris = new Set([...mended, ...this.#programs().map(({ uri }) => uri), ...this.#faulty]);
    await Promise.all([...uris].map((uri) =>
      connection.sendDiagnostics({
        uri,
        version: workspace.documents.get(uri)?.version,
        diagnostics: (files.get(uri) ?? []).map((one) => diagnosticOf(one, workspace, client)),
      })
    ));
  }
}

import {
  type ClientCapabilities,
  type Connection,
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { DATA_FORMATS } from "../../formats/table.ts";
import { PREVIEWS_CHANGED } from "../documents/extensions.ts";
import type { Workspace } from "../documents/workspace.ts";
import { diagnose } from "./diagnose.ts";
import { diagnosticOf, findingsByFile } from "./diagnostics.ts";
import type { Finding } from "./findings.ts";

const PAUSE_BEFORE_DIAGNOSING = 100;

/** An editor may also open data files, so that imports see their unsaved text. */
function isProgram({ uri, languageId }: TextDocument): boolean {
  return uri.endsWith(".ryan") || ![...DATA_FORMATS, "plaintext"].includes(languageId);
}

/** Once a round has taken this long, it publishes what it has before it diagnoses closed programs. */
const PATIENCE_MS = 500;

interface Diagnosis {
  findings: Finding[];
  /** The paths that it has read. It holds until one of them changes. */
  reads: Set<string>;
}

interface Settings {
  env?: unknown;
  programs?: unknown;
}

/**
 * Keeps the editor's diagnostics up to date, for the open programs and for those that import an open
 * file. A change diagnoses only the programs that have read what has changed.
 */
export class Publisher {
  /** Set once the editor has asked for a preview. It is then told of every change. */
  hasPreviews = false;
  /** The diagnosis of each program, by URI. */
  readonly #diagnoses = new Map<string, Diagnosis>();
  /** The URIs for which the editor has diagnostics, open or not. */
  #faulty: string[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  #changes = 0;
  /** Whether the editor reports changes on disk. */
  #isWatching = false;
  #reportedObstacle: string | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
    private readonly client: ClientCapabilities,
  ) {
    const { documents } = workspace;
    workspace.onChange((paths) => this.#schedule(paths));
    // Without a watcher, these are the only moments at which changes on disk are looked for.
    const reread = (): void => workspace.forgetFiles(this.#isWatching ? [] : undefined);
    documents.onDidSave(reread);
    documents.onDidClose(reread);
    connection.onDidChangeWatchedFiles(({ changes }) => workspace.noteFileEvents(changes));
    connection.onDidChangeConfiguration(({ settings }) => this.#configure(settings?.ryan));
    connection.onInitialized(() => {
      this.#watch();
      this.#configure(undefined);
      if (workspace.programs.isConfigured) this.#schedule();
    });
    connection.onShutdown(() => {
      clearTimeout(this.#timer);
      this.#timer = undefined;
    });
  }

  /** The URIs of the open programs, and then those of the closed ones. */
  async #programs(): Promise<[string[], string[]]> {
    const { workspace } = this;
    const { programs } = workspace;
    const names = await workspace.searching(() =>
      programs.isConfigured ? programs.named : programs.importing(workspace.bufferNames)
    );
    const open = new Set(workspace.buffers.filter(isProgram).map(({ uri }) => uri));
    const closed = new Set(names.map((name) => workspace.uriOf(name)));
    return [[...open], [...closed].filter((uri) => !open.has(uri))];
  }

  #diagnose(uri: string): void {
    const { workspace } = this;
    const [findings, reads] = workspace.recording(() => {
      const document = workspace.documentAt(uri);
      return document ? diagnose(workspace.sourceOf(document), workspace) : [];
    });
    if (!workspace.lacksFiles) this.#diagnoses.set(uri, { findings, reads: reads.add(uri) });
  }

  /**
   * The findings of all programs, since any of them may lead to a wrong value in any file. It yields
   * between two so that requests are answered, and gives up once `isWanted` is false.
   */
  async findings(
    isWanted: () => boolean,
  ): Promise<{ findings: Finding[]; isComplete: boolean } | undefined> {
    const deadline = performance.now() + PATIENCE_MS;
    while (isWanted()) {
      const changes = this.#changes;
      const isCurrent = (): boolean => changes === this.#changes && isWanted();
      const [open, closed] = await this.#programs();
      const all = [...open, ...closed];
      const pending = all.filter((uri) => !this.#diagnoses.has(uri));
      for (const [at, uri] of pending.entries()) {
        if (at > 0 && performance.now() > deadline && !open.includes(uri)) break;
        if (at > 0) await new Promise((resume) => setTimeout(resume));
        while (isCurrent() && !this.#diagnoses.has(uri)) {
          await this.workspace.fetchImportsOf({ uri });
          if (isCurrent()) this.#diagnose(uri);
        }
        if (!isCurrent()) break;
      }
      if (!isCurrent()) continue;
      const findings = all.flatMap((uri) => this.#diagnoses.get(uri)?.findings ?? []);
      return { findings, isComplete: all.every((uri) => this.#diagnoses.has(uri)) };
    }
  }

  /** An editor either sends its settings along with the news of a change, or has to be asked. */
  async #configure(sent: Settings | undefined): Promise<void> {
    const { connection, workspace, client } = this;
    const settings: Settings | undefined = sent ?? (client.workspace?.configuration &&
      await connection.workspace.getConfiguration("ryan").catch(() => undefined));
    if (settings?.programs !== undefined || sent) {
      workspace.programs.configure(settings!.programs);
      this.#schedule([]);
    }
    if (settings?.env !== undefined || sent) workspace.setVariables(settings!.env);
  }

  #watch(): void {
    const { connection, workspace, client } = this;
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
      workspace.changeFolders(
        event.added.map(({ uri }) => uri),
        event.removed.map(({ uri }) => uri),
      );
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
      .then(() => this.#isWatching = true, () => {});
  }

  #schedule(paths?: readonly string[]): void {
    this.#changes++;
    for (const [uri, { reads }] of this.#diagnoses) {
      if (paths?.some((path) => reads.has(path)) ?? true) this.#diagnoses.delete(uri);
    }
    clearTimeout(this.#timer);
    this.#timer = setTimeout(
      () => this.#publish().catch((error) => this.connection.console.error(String(error))),
      PAUSE_BEFORE_DIAGNOSING,
    );
  }

  /** Sends the diagnostics of every file, unless a change schedules a new round first. */
  async #publish(): Promise<void> {
    const round = this.#timer;
    if (this.hasPreviews) await this.connection.sendNotification(PREVIEWS_CHANGED);
    for (let found; (found = await this.findings(() => round === this.#timer));) {
      await this.#send(found.findings);
      if (found.isComplete) break;
    }
    const { obstacle } = this.workspace.programs;
    if (obstacle === undefined || obstacle === this.#reportedObstacle) return;
    this.#reportedObstacle = obstacle;
    this.connection.console.warn(
      `Some programs may be missed, because ${obstacle}. List them in the \`ryan.programs\` setting.`,
    );
  }

  async #send(findings: Finding[]): Promise<void> {
    const { connection, workspace, client: { textDocument: client = {} } } = this;
    const files = findingsByFile(findings, workspace);
    // Files are cleared first, because an editor may take two spellings of a URI for the same one.
    const mended = this.#faulty.filter((uri) => !files.has(uri));
    this.#faulty = [...files.keys()];
    const open = workspace.documents.all().filter(isProgram).map(({ uri }) => uri);
    const uris = new Set([...mended, ...open, ...this.#faulty]);
    await Promise.all([...uris].map((uri) =>
      connection.sendDiagnostics({
        uri,
        version: workspace.documents.get(uri)?.version,
        diagnostics: (files.get(uri) ?? []).map((one) => diagnosticOf(one, workspace, client)),
      })
    ));
  }
}

// The language server in its worker, and the files that it knows of.
import {
  LSPClient,
  LSPPlugin,
  type Transport,
  Workspace,
  type WorkspaceFile,
} from "@codemirror/lsp-client";
import type { Text } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import type { Position, PublishDiagnosticsParams, Range } from "vscode-languageserver";
import type { OutputFormat } from "../../lib/formats/table.ts";
import {
  type LineOrigin,
  ORIGIN,
  type OriginParams,
  PREVIEW,
  type Preview,
  type PreviewParams,
} from "../../lib/lsp/extensions.ts";

const ROOT = "playground:/";

/**
 * How long to wait for the server's answer. The budget stops a runaway program long before this, so
 * it matters only for work that the budget does not cover.
 */
const TIMEOUT_MS = 10_000;

export function uriOf(name: string): string {
  return ROOT + name.split("/").map(encodeURIComponent).join("/");
}

export function nameOf(uri: string): string {
  return decodeURIComponent(uri.slice(ROOT.length));
}

/** The offsets of a range. One that is out of date is kept within the text. */
export function spanIn(doc: Text, { start, end }: Range): { from: number; to: number } {
  const offsetOf = ({ line, character }: Position): number =>
    line < doc.lines ? Math.min(doc.line(line + 1).from + character, doc.length) : doc.length;
  return { from: offsetOf(start), to: offsetOf(end) };
}

/** Every tab is open on the server, whichever one the view shows. */
class Tabs extends Workspace {
  files: WorkspaceFile[] = [];
  view: EditorView | undefined;

  openFile(_uri: string, _languageId: string, view: EditorView): void {
    this.view = view;
  }

  closeFile(): void {}

  syncFiles(): ReturnType<Workspace["syncFiles"]> {
    const plugin = this.view && LSPPlugin.get(this.view);
    const file = plugin && this.getFile(plugin.uri);
    if (!file || plugin.unsyncedChanges.empty) return [];
    const update = { file, prevDoc: file.doc, changes: plugin.unsyncedChanges };
    file.doc = plugin.view.state.doc;
    file.version++;
    plugin.clear();
    return [update];
  }
}

const CAPABILITIES = {
  textDocument: {
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } },
    publishDiagnostics: { relatedInformation: true },
    semanticTokens: { augmentsSyntaxTokens: true },
  },
};

/**
 * The server escapes what users wrote. As a second defence, this keeps only a few harmless tags.
 */
function sanitizeHTML(html: string): string {
  const template = document.createElement("template");
  template.innerHTML = html;
  for (const node of template.content.querySelectorAll("*")) {
    if (!/^(p|pre|code|span|br)$/.test(node.localName)) node.replaceWith(node.textContent ?? "");
    for (const name of node.getAttributeNames()) if (name !== "class") node.removeAttribute(name);
  }
  return template.innerHTML;
}

export class Server {
  readonly client: LSPClient;
  #worker: Worker | undefined;
  /**
   * The highest version of any closed file. New files start above it, so that two texts of one URI
   * never share a version.
   */
  #lastVersion = 0;

  constructor(onDiagnostics: (params: PublishDiagnosticsParams) => void) {
    this.client = new LSPClient({
      rootUri: ROOT,
      timeout: TIMEOUT_MS,
      workspace: (client) => new Tabs(client),
      sanitizeHTML,
      extensions: [{ clientCapabilities: CAPABILITIES }],
      notificationHandlers: {
        "textDocument/publishDiagnostics": (client, params: PublishDiagnosticsParams) => {
          const file = client.workspace.getFile(params.uri);
          if (file && file.version === params.version) onDiagnostics(params);
          return true;
        },
      },
    });
    this.#start();
  }

  #start(): void {
    this.#worker?.terminate();
    const worker = this.#worker = new Worker("worker.js");
    const transport: Transport = {
      send: (message) => worker.postMessage(JSON.parse(message)),
      subscribe: (handler) => worker.onmessage = ({ data }) => handler(JSON.stringify(data)),
      unsubscribe: () => worker.onmessage = null,
    };
    this.client.connect(transport);
  }

  /** Replaces all files. */
  open(files: { name: string; doc: Text }[]): void {
    const { client } = this;
    const tabs = client.workspace as Tabs;
    for (const { uri, version } of tabs.files) {
      this.#lastVersion = Math.max(this.#lastVersion, version);
      client.didClose(uri);
    }
    tabs.files = files.map(({ name, doc }) => ({
      uri: uriOf(name),
      languageId: name.endsWith(".ryan") ? "ryan" : "plaintext",
      version: this.#lastVersion + 1,
      doc,
      getView: () => tabs.view && LSPPlugin.get(tabs.view)?.uri === uriOf(name) ? tabs.view : null,
    }));
    for (const file of tabs.files) client.didOpen(file);
  }

  /** A server that does not answer is left for the next preview to report. */
  origin(name: string, format: OutputFormat, position: Position): Promise<LineOrigin | null> {
    const params = { textDocument: { uri: uriOf(name) }, format, position };
    return this.client.request<OriginParams, LineOrigin | null>(ORIGIN, params).catch(() => null);
  }

  async preview(name: string, format: OutputFormat): Promise<Preview | null> {
    const worker = this.#worker;
    try {
      return await this.client.request<PreviewParams, Preview | null>(PREVIEW, {
        textDocument: { uri: uriOf(name) },
        format,
      });
    } catch (error) {
      if (worker === this.#worker) {
        this.client.disconnect();
        this.#start();
      }
      const message = `the evaluator was started anew: ${(error as Error).message}`;
      return { error: { message, report: `error: ${message}` }, remarks: [] };
    }
  }
}

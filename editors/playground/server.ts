// The language server, and the files that it knows of. CodeMirror's own client is not used, since it
// and its Markdown parser would make the page too large.
import type { Text } from "@codemirror/state";
import type {
  InitializeResult,
  Position,
  PublishDiagnosticsParams,
  Range,
  WorkspaceEdit,
} from "vscode-languageserver";
import type { OutputFormat } from "../../lib/formats/table.ts";
import {
  CONVERT,
  type ConvertParams,
  type LineOrigin,
  ORIGIN,
  PREVIEW,
  type Preview,
} from "../../lib/lsp/documents/extensions.ts";
import { Connection } from "./connection.ts";

const ROOT = "playground:/";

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

export function positionIn(doc: Text, offset: number): Position {
  const { number, from } = doc.lineAt(offset);
  return { line: number - 1, character: offset - from };
}

const MARKDOWN = ["markdown"];

const CAPABILITIES = {
  textDocument: {
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } },
    completion: { completionItem: { documentationFormat: MARKDOWN } },
    hover: { contentFormat: MARKDOWN },
    publishDiagnostics: { relatedInformation: true },
    rename: { prepareSupport: true },
    semanticTokens: { augmentsSyntaxTokens: true },
  },
};

/** Every tab is open on the server, whichever one the view shows. */
export class Server {
  /** The server's answer to `initialize`. */
  ready!: Promise<InitializeResult>;
  #connection!: Connection;
  #files = new Map<string, { version: number; doc: Text }>();
  /** One count serves all files, so that two texts of one URI never share a version. */
  #lastVersion = 0;

  constructor(private readonly onDiagnostics: (params: PublishDiagnosticsParams) => void) {
    this.#start();
  }

  /** The server takes messages in order, so none has to wait for the answer to `initialize`. */
  #start(): void {
    const connection = this.#connection = new Connection((method, params) => {
      if (method !== "textDocument/publishDiagnostics") return;
      const { uri, version } = params as PublishDiagnosticsParams;
      if (version !== undefined && this.#files.get(uri)?.version === version) {
        this.onDiagnostics(params as PublishDiagnosticsParams);
      }
    });
    const params = {
      processId: null,
      rootUri: ROOT,
      capabilities: CAPABILITIES,
      initializationOptions: { hasSettings: false },
    };
    this.ready = connection.request("initialize", params);
    connection.notify("initialized", {});
    this.#sendFiles();
  }

  #sendFiles(): void {
    for (const [uri, { version, doc }] of this.#files) {
      const languageId = uri.endsWith(".ryan") ? "ryan" : "plaintext";
      const textDocument = { uri, languageId, version, text: doc.toString() };
      this.#connection.notify("textDocument/didOpen", { textDocument });
    }
  }

  /** Replaces all files. */
  open(files: { name: string; doc: Text }[]): void {
    for (const uri of this.#files.keys()) {
      this.#connection.notify("textDocument/didClose", { textDocument: { uri } });
    }
    const version = ++this.#lastVersion;
    this.#files = new Map(files.map(({ name, doc }) => [uriOf(name), { version, doc }]));
    this.#sendFiles();
  }

  change(uri: string, doc: Text): void {
    const version = ++this.#lastVersion;
    this.#files.set(uri, { version, doc });
    this.#connection.notify("textDocument/didChange", {
      textDocument: { uri, version },
      contentChanges: [{ text: doc.toString() }],
    });
  }

  /** Sends one of the protocol's requests about a file, such as `hover`. */
  ask<Result>(request: string, uri: string, params: object = {}): Promise<Result | null> {
    return this.#connection.request(`textDocument/${request}`, {
      textDocument: { uri },
      ...params,
    });
  }

  convert(params: ConvertParams): Promise<string> {
    return this.#connection.request(CONVERT, params);
  }

  /** The edits to imports that renaming a file calls for. */
  editsForRename(from: string, to: string): Promise<WorkspaceEdit> {
    const files = [{ oldUri: uriOf(from), newUri: uriOf(to) }];
    return this.#connection.request("workspace/willRenameFiles", { files });
  }

  /** A server that does not answer is left for the next preview to report. */
  origin(name: string, format: OutputFormat, position: Position): Promise<LineOrigin | null> {
    const params = { textDocument: { uri: uriOf(name) }, format, position };
    return this.#connection.request<LineOrigin | null>(ORIGIN, params).catch(() => null);
  }

  async preview(name: string, format: OutputFormat): Promise<Preview | null> {
    const connection = this.#connection;
    try {
      return await connection.request(PREVIEW, { textDocument: { uri: uriOf(name) }, format });
    } catch (error) {
      if (connection === this.#connection) {
        connection.close();
        this.#start();
      }
      const message = `the evaluator was started anew: ${(error as Error).message}`;
      return { error: { message, report: `error: ${message}` }, remarks: [] };
    }
  }
}

// Ryan's extensions to the Language Server Protocol. The VS Code extension and the playground use
// them, and other editors work without them.
import type { TextDocumentIdentifier } from "vscode-languageserver";
import type { OutputFormat } from "../formats/table.ts";

/** A request from the editor for the result of evaluating an open document. */
export const PREVIEW = "ryan/preview";

export interface PreviewParams {
  textDocument: TextDocumentIdentifier;
  format: OutputFormat;
}

/** The answer to `PREVIEW`. Each report has the form that the command line prints. */
export interface Preview {
  /** Absent after an error. */
  output?: string;
  error?: { message: string; report: string };
  /** The reports of warnings and notices, and the output of `trace`. */
  remarks: string[];
}

/**
 * A request from the server for the bytes of an imported file. It is sent only to an editor whose
 * `initializationOptions` have `servesFiles`.
 */
export const READ_FILE = "ryan/readFile";

export interface ReadFileParams {
  uri: string;
  maxBytes: number;
}

/**
 * The answer to `READ_FILE`, which is `null` if there is no such file. An editor that refuses to
 * read a file answers with an error.
 */
export type FileBytes = number[] | null;

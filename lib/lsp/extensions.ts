// What we add to the protocol. Our own editors use it; any other can do without.
import type { TextDocumentIdentifier } from "vscode-languageserver";
import type { OutputFormat } from "../formats/table.ts";

/** From the editor: the result of an open document. */
export const PREVIEW = "ryan/preview";

export interface PreviewParams {
  textDocument: TextDocumentIdentifier;
  format: OutputFormat;
}

/** A report is as the command line prints it. */
export interface Preview {
  /** Absent after an error. */
  output?: string;
  error?: { message: string; report: string };
  /** The reports of warnings and notices, and what `trace` says. */
  remarks: string[];
}

/** To an editor whose `initializationOptions` say `servesFiles`, with the `uri` of an import. */
export const READ_FILE = "ryan/readFile";

export interface ReadFileParams {
  uri: string;
  maxBytes: number;
}

/** `null` if there is no such file. A refusal is an error. */
export type FileBytes = number[] | null;

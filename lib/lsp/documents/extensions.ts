// Ryan's extensions to the Language Server Protocol. The VS Code extension and the playground use
// them, and other editors work without them.
import type { Location, MarkupKind, Position, TextDocumentIdentifier } from "vscode-languageserver";
import type { DataFormat, OutputFormat } from "../../formats/table.ts";
import type { FolderEntry } from "../../loaders/loader.ts";

/** A request from the editor for the result of a program. The answer is `null` if it is not there. */
export const PREVIEW = "ryan/preview";

export interface PreviewParams {
  textDocument: TextDocumentIdentifier;
  format: OutputFormat;
}

/** The answer to `PREVIEW`. Each report has the form that the command line prints. */
export interface Preview {
  /** Absent after an error. */
  output?: string;
  /** It has a `location` if it is about a value that the format cannot hold, which has no diagnostic. */
  error?: { message: string; report: string; location?: Location };
  /** The reports of warnings and notices, and the output of `trace`. */
  remarks: string[];
}

/** A notification from the server, after any change that may alter the answer to `PREVIEW`. */
export const PREVIEWS_CHANGED = "ryan/previewsChanged";

/**
 * A request from the editor for the origin of the value at a position in the output of `PREVIEW`.
 * The answer is `null` if the program fails, or if no value is on that line.
 */
export const ORIGIN = "ryan/origin";

export interface OriginParams extends PreviewParams {
  position: Position;
}

/** The answer to `ORIGIN`. */
export interface LineOrigin {
  /** Absent if the value is written in a variable, or if tracing it would take too much work. */
  location?: Location;
  /** The value, where it was written and what it overrides. */
  description: Record<MarkupKind, string>;
}

/** A request from the editor for some data as Ryan code. It fails with a message for the user. */
export const CONVERT = "ryan/convert";

export interface ConvertParams {
  text: string;
  format: DataFormat;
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

/** A request from the server for the entries of a folder. It goes to the same editors as `READ_FILE`. */
export const LIST_FOLDER = "ryan/listFolder";

export interface ListFolderParams {
  uri: string;
}

/** The answer to `LIST_FOLDER`, which is `null` if there is no such folder. */
export type FolderEntries = FolderEntry[] | null;

/** The scheme of the URI of a standard module's file, whose path is that within `lib/std`. */
export const STANDARD_SCHEME = "ryan-std";

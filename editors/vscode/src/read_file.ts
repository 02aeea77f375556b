import { FileSystemError, FileType, Uri, workspace } from "vscode";
import { ResponseError } from "vscode-languageclient";
import { OUTSIDE_WORKSPACE } from "../../../lib/loaders/loader.ts";
import type {
  FileBytes,
  FolderEntries,
  ListFolderParams,
  ReadFileParams,
} from "../../../lib/lsp/documents/extensions.ts";

const REQUEST_FAILED = -32803;

/** VS Code's file system API cannot say where a symbolic link leads, so all links are refused. */
async function refuseLinks(file: Uri, folder: Uri): Promise<void> {
  for (let at = file; at.path.length > folder.path.length; at = Uri.joinPath(at, "..")) {
    const { type } = await workspace.fs.stat(at);
    if (type & FileType.SymbolicLink) throw new Error("links cannot be followed in this workspace");
  }
}

async function requireAccess(file: Uri): Promise<void> {
  const folder = workspace.getWorkspaceFolder(file);
  if (!folder) throw new Error(OUTSIDE_WORKSPACE);
  await refuseLinks(file, folder.uri);
}

async function read(file: Uri, maxBytes: number): Promise<number[]> {
  await requireAccess(file);
  const { type, size } = await workspace.fs.stat(file);
  if (type !== FileType.File) throw new Error("it is not a file");
  if (size > maxBytes) throw new Error("it is too large to read while you type");
  return Array.from(await workspace.fs.readFile(file));
}

/** As on a disk, links to folders are left out. */
async function list(folder: Uri): Promise<FolderEntries> {
  await requireAccess(folder);
  return (await workspace.fs.readDirectory(folder))
    .filter(([, type]) => type === FileType.Directory || type & FileType.File)
    .map(([name, type]) => ({ name, kind: type === FileType.Directory ? "folder" : "file" }));
}

/** Reads an imported file for the server, when the workspace is not on the server's disk. */
export function readFile({ uri, maxBytes }: ReadFileParams): Promise<FileBytes> {
  return answerOf(() => read(Uri.parse(uri), maxBytes));
}

export function listFolder({ uri }: ListFolderParams): Promise<FolderEntries> {
  return answerOf(() => list(Uri.parse(uri)));
}

async function answerOf<T>(work: () => Promise<T>): Promise<T | null> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof FileSystemError && /^FileNot(Found|ADirectory)$/.test(error.code)) {
      return null;
    }
    throw new ResponseError(REQUEST_FAILED, (error as Error).message);
  }
}

import { FileSystemError, FileType, Uri, workspace } from "vscode";
import { ResponseError } from "vscode-languageclient";
import { OUTSIDE_WORKSPACE } from "../../../lib/loaders/loader.ts";
import type { FileBytes, ReadFileParams } from "../../../lib/lsp/extensions.ts";

const REQUEST_FAILED = -32803;

/** VS Code's file system API cannot say where a symbolic link leads, so all links are refused. */
async function refuseLinks(file: Uri, folder: Uri): Promise<void> {
  for (let at = file; at.path.length > folder.path.length; at = Uri.joinPath(at, "..")) {
    const { type } = await workspace.fs.stat(at);
    if (type & FileType.SymbolicLink) throw new Error("links cannot be followed in this workspace");
  }
}

async function read(file: Uri, maxBytes: number): Promise<number[]> {
  const folder = workspace.getWorkspaceFolder(file);
  if (!folder) throw new Error(OUTSIDE_WORKSPACE);
  await refuseLinks(file, folder.uri);
  const { type, size } = await workspace.fs.stat(file);
  if (type !== FileType.File) throw new Error("it is not a file");
  if (size > maxBytes) throw new Error("it is too large to read while you type");
  return Array.from(await workspace.fs.readFile(file));
}

/** Reads an imported file for the server, when the workspace is not on the server's disk. */
export async function readFile({ uri, maxBytes }: ReadFileParams): Promise<FileBytes> {
  try {
    return await read(Uri.parse(uri), maxBytes);
  } catch (error) {
    if (error instanceof FileSystemError && /^FileNot(Found|ADirectory)$/.test(error.code)) {
      return null;
    }
    throw new ResponseError(REQUEST_FAILED, (error as Error).message);
  }
}

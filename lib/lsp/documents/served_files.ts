import {
  type AsyncLoader,
  type GlobRequest,
  ReadAhead,
  type Request,
} from "../../api/read_ahead.ts";
import { messageOf } from "../../diagnostics/fault.ts";
import type { Source } from "../../diagnostics/source.ts";
import { prefixOf, withModules } from "../../loaders/listings.ts";
import {
  asFilePath,
  type FolderEntry,
  isVariable,
  OUTSIDE_WORKSPACE,
} from "../../loaders/loader.ts";
import { normalizePath } from "../../loaders/memory.ts";
import { Meter } from "../../values/meter.ts";
import { MAX_INPUT } from "./evaluation.ts";
import type { FileBytes, FolderEntries, ListFolderParams, ReadFileParams } from "./extensions.ts";
import { importsIn } from "./imports.ts";

/** The requests to an editor that serves files. */
export interface EditorFiles {
  read(params: ReadFileParams): Promise<FileBytes>;
  list(params: ListFolderParams): Promise<FolderEntries>;
}

/** A URI's scheme and authority, and its decoded path. */
interface Address {
  origin: string;
  path: string;
}

function addressOf(uri: string): Address | undefined {
  const [, origin, path] = /^([^:/]+:(?:\/\/[^/?#]*)?)([^?#]*)/.exec(uri) ?? [];
  try {
    if (origin) {
      return {
        origin: origin.replace(/\/\/$/, ""),
        path: normalizePath(`/${decodeURIComponent(path)}`),
      };
    }
  } catch { /* The path has a malformed escape, so this is not a URI. */ }
}

function relativePathIn(folder: Address, { origin, path }: Address): string | undefined {
  const prefix = folder.path.replace(/\/?$/, "/");
  return origin === folder.origin && path.startsWith(prefix)
    ? path.slice(prefix.length)
    : undefined;
}

/** What the editor has answered, by the name of the module. */
type Contents = Map<string, Uint8Array | Error | undefined>;

/** The most files that are fetched before a change to any file empties the cache. */
const MAX_FETCHED = 2000;

/** The most times that work is repeated for files that it lacked, until the cache is emptied. */
const MAX_REPEATS = 100;

const TOO_MANY = "there are too many imports to read while you type";

/**
 * The files of workspace folders that are not on the server's disk, as in a browser. Only the
 * editor can read them, and it answers asynchronously, so they are fetched before an evaluation.
 * Only an evaluation can tell which files a schema refers to, so those are fetched after it.
 */
export class ServedFiles {
  readonly #folders: Address[];
  /** The address of each module, by its name. */
  readonly #addresses = new Map<string, Address>();
  #contents: Contents = new Map();
  #listings = new Map<string, FolderEntry[] | Error | undefined>();
  /** The files and the folders that were asked for before they were fetched. */
  readonly #lacking = new Set<string>();
  readonly #lackingFolders = new Set<string>();
  #repeats = 0;

  constructor(folderUris: string[], private readonly editor: EditorFiles | undefined) {
    this.#folders = folderUris.flatMap((uri) => addressOf(uri) ?? []);
  }

  #isInside(address: Address): boolean {
    return this.#folders.some((folder) => relativePathIn(folder, address) !== undefined);
  }

  /**
   * Gives an address its module name. Messages show the name, so it is a relative path for a file
   * in the first folder.
   */
  #name(address: Address): string {
    const rest = relativePathIn(this.#folders[0], address);
    const name = rest ? asFilePath(rest) : address.origin + address.path;
    this.#addresses.set(name, address);
    return name;
  }

  /** The module name of a URI, if it is in one of the folders. */
  nameOf(uri: string): string | undefined {
    const address = addressOf(uri);
    return address && this.#isInside(address) ? this.#name(address) : undefined;
  }

  has(name: string): boolean {
    return this.#addresses.has(name);
  }

  uriOf(name: string): string {
    const { origin, path } = this.#addresses.get(name)!;
    return origin + path.toWellFormed().split("/").map(encodeURIComponent).join("/");
  }

  resolve(path: string, importer: string): string {
    const { origin, path: from } = this.#addresses.get(importer)!;
    const folder = path.startsWith("/") ? "" : from.slice(0, from.lastIndexOf("/") + 1);
    return this.#name({ origin, path: normalizePath(folder + path) });
  }

  load(name: string): Uint8Array | undefined {
    if (!this.#isInside(this.#addresses.get(name)!)) throw new Error(OUTSIDE_WORKSPACE);
    if (this.editor && !this.#contents.has(name)) {
      if (this.#repeats < MAX_REPEATS) this.#lacking.add(name);
      throw new Error(TOO_MANY);
    }
    const content = this.#contents.get(name);
    if (content instanceof Error) throw content;
    return content;
  }

  /** `buffered` names the open files. They are all there is, unless the editor serves files. */
  list(folder: string, buffered: string[]): FolderEntry[] | undefined {
    const { origin, path } = this.#addresses.get(folder)!;
    if (!this.#mayList(folder)) throw new Error(OUTSIDE_WORKSPACE);
    if (this.editor && !this.#listings.has(folder)) {
      if (this.#repeats < MAX_REPEATS) this.#lackingFolders.add(folder);
      throw new Error(TOO_MANY);
    }
    const entries = this.#listings.get(folder);
    if (entries instanceof Error) throw entries;
    const paths = buffered.flatMap((name) => this.#addresses.get(name) ?? [])
      .filter((address) => address.origin === origin).map(({ path }) => path);
    return withModules(entries, path, paths);
  }

  #mayList(folder: string): boolean {
    const { origin, path } = this.#addresses.get(folder)!;
    return this.#isInside({ origin, path: prefixOf(path) });
  }

  async #fetchListing(folder: string): Promise<void> {
    const listings = this.#listings;
    if (!this.editor || listings.has(folder) || listings.size >= MAX_FETCHED) return;
    if (!this.#mayList(folder)) return;
    try {
      listings.set(folder, await this.editor.list({ uri: this.uriOf(folder) }) ?? undefined);
    } catch (error) {
      listings.set(folder, new Error(messageOf(error)));
    }
  }

  forget(): void {
    this.#contents = new Map();
    this.#listings = new Map();
    this.#lacking.clear();
    this.#lackingFolders.clear();
    this.#repeats = 0;
  }

  /** Empties the cache if a search through the workspace has left little room for imports. */
  makeRoom(): void {
    if (this.#contents.size + this.#listings.size > MAX_FETCHED / 2) this.forget();
  }

  get lacksFiles(): boolean {
    return this.#lacking.size + this.#lackingFolders.size > 0;
  }

  async fetchLacking(): Promise<void> {
    if (!this.lacksFiles) return;
    const [names, folders] = [[...this.#lacking], [...this.#lackingFolders]];
    this.#lacking.clear();
    this.#lackingFolders.clear();
    this.#repeats++;
    await Promise.all(folders.map((folder) => this.#fetchListing(folder)));
    await this.#fetchAll(names, this.#contents);
  }

  /**
   * Fetches all that a module imports, however indirectly. `buffered` gives the text of an open file,
   * and `bufferNames` names them all.
   */
  async fetchImports(
    start: string,
    buffered: (name: string) => string | undefined,
    bufferNames: string[],
  ): Promise<void> {
    const contents = this.#contents;
    const loader: AsyncLoader = {
      resolve: (path, importer) => this.resolve(path, importer!),
      load: (name) =>
        buffered(name) ?? this.#fetchAll([name], contents).then(() => contents.get(name)),
      list: (folder) => this.#fetchListing(folder).then(() => this.list(folder, bufferNames)),
    };
    const filesIn = ({ text }: Source): (Request | GlobRequest)[] =>
      importsIn(text).filter(({ path }) => !isVariable(path)).map(({ path, isProgram, isGlob }) =>
        isGlob ? { glob: path, requestFor: (path) => ({ path, isProgram }) } : { path, isProgram }
      );
    await new ReadAhead(loader, new Meter(), filesIn).run(start, buffered(start) ?? "");
  }

  async #fetchAll(names: string[], contents: Contents): Promise<void> {
    await Promise.all(
      names.filter((name) => !contents.has(name))
        .map(async (name, at) => contents.set(name, await this.#fetch(name, contents.size + at))),
    );
  }

  async #fetch(name: string, fetched: number): Promise<Uint8Array | Error | undefined> {
    if (!this.editor || !this.#isInside(this.#addresses.get(name)!)) return undefined;
    if (fetched >= MAX_FETCHED) return new Error(TOO_MANY);
    try {
      const bytes = await this.editor.read({ uri: this.uriOf(name), maxBytes: MAX_INPUT });
      return bytes ? Uint8Array.from(bytes) : undefined;
    } catch (error) {
      return new Error(messageOf(error));
    }
  }
}

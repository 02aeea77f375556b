import {
  FileChangeType,
  type FileEvent,
  type Location,
  type TextDocuments,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { Files } from "../../analysis/files.ts";
import { type Place, unlessFault } from "../../diagnostics/fault.ts";
import { Source } from "../../diagnostics/source.ts";
import { matchesOf, uncachedFolders } from "../../eval/modules/folder_imports.ts";
import { listFolder, loadSource, NO_FILE, resolveName } from "../../eval/modules/loading.ts";
import { standardFileOf, withStandardModules } from "../../eval/modules/standard_modules.ts";
import { LIBRARIES } from "../../eval/runtime/loaded_libraries.ts";
import type { Disk } from "../../loaders/disk.ts";
import { withModules } from "../../loaders/listings.ts";
import { type BoundedLoader, type FolderEntry, isVariable } from "../../loaders/loader.ts";
import type { NodeOf } from "../../syntax/ast.ts";
import { modulePathOf } from "../../syntax/import_options.ts";
import { parseProgram } from "../../syntax/parse.ts";
import type { Meter } from "../../values/meter.ts";
import { ANALYSIS } from "../../values/prices.ts";
import { editorMeter, MAX_INPUT } from "./evaluation.ts";
import { STANDARD_SCHEME } from "./extensions.ts";
import { rangeOf } from "./module.ts";
import { ANY_FOLDER, Programs } from "./programs.ts";
import { type EditorFiles, ServedFiles } from "./served_files.ts";

/** Given the URIs of the workspace's folders, returns the disk as imports are allowed to see it. */
export type OpenDisk = (folders: string[]) => Disk;

/** It is given the paths that have changed, or nothing if anything may have. */
type ChangeListener = (paths?: readonly string[]) => void;

/**
 * The files as the editor sees them. An open buffer takes precedence over the file on disk, or over
 * the file that the editor serves.
 */
export class Workspace {
  readonly loader: BoundedLoader = {
    resolve: (path, importer) =>
      importer !== undefined && this.#served.has(importer) && !isVariable(path)
        ? this.#served.resolve(path, importer)
        : this.#disk?.loader.resolve(path, importer) ?? path,
    load: (name, maxBytes) => {
      if (!isVariable(name)) this.#reads?.add(name).add(this.realPathOf(name));
      return this.#variables.get(name) ?? this.#bufferOf(name)?.getText() ??
        (this.#served.has(name)
          ? this.#served.load(name)
          : this.#disk?.loader.load(name, maxBytes));
    },
    list: (folder) => {
      this.#reads?.add(ANY_FOLDER);
      return this.#served.has(folder)
        ? this.#served.list(folder, this.bufferNames)
        : withModules(this.#disk?.loader.list?.(folder), folder, this.bufferNames);
    },
  };
  /** What the analysis has read. It is kept between requests, so a large schema is parsed once. */
  readonly #files = new Files(
    this.loader,
    LIBRARIES,
    {},
    { input: MAX_INPUT },
    ANALYSIS.editorAllowance,
  );
  /** The values that the editor's settings give, by the name of their module. */
  #variables = new Map<string, string>();
  readonly #folders = new Set<string>();
  readonly #realPaths = new Map<string, string>();
  /** The URI of each source that an open document has given. */
  readonly #uris = new WeakMap<Source, string>();
  /** Each source that has been located, with the index of its lines. */
  readonly #located = new WeakMap<Source, TextDocument>();
  #disk: Disk | undefined;
  #served!: ServedFiles;
  /** Counts the changes to anything that an evaluation may read. */
  #changes = 0;
  readonly #listeners: ChangeListener[] = [];
  /** The paths that the work of `recording` has read so far. */
  #reads: Set<string> | undefined;
  /** The version of each buffer when it was opened or last saved, by URI. */
  readonly #savedVersions = new Map<string, number>();
  /** The URIs of the unmodified buffers whose files have been deleted. */
  readonly #deleted = new Set<string>();
  /** Whether the editor has settings that a message can point to. The playground has none. */
  hasSettings = true;
  readonly programs: Programs = new Programs(this);

  constructor(
    readonly documents: TextDocuments<TextDocument>,
    private readonly openDisk: OpenDisk | undefined,
    private readonly editorFiles?: EditorFiles,
  ) {
    const noteSaved = ({ uri, version }: TextDocument): void =>
      void this.#savedVersions.set(uri, version);
    documents.onDidOpen(({ document }) => noteSaved(document));
    documents.onDidSave(({ document }) => {
      noteSaved(document);
      this.#bufferChanged(document, false);
    });
    documents.onDidChangeContent(({ document }) =>
      this.#bufferChanged(document, this.#isUnmodified(document))
    );
    documents.onDidClose(({ document }) => {
      this.#savedVersions.delete(document.uri);
      this.#bufferChanged(document, true);
    });
    this.changeFolders([]);
  }

  /** Calls `listener` whenever anything that an evaluation may read has changed. */
  onChange(listener: ChangeListener): void {
    this.#listeners.push(listener);
  }

  #changed(paths?: readonly string[]): void {
    this.#changes++;
    this.programs.forget(paths);
    for (const listener of this.#listeners) listener(paths);
  }

  #isUnmodified({ uri, version }: TextDocument): boolean {
    return this.#savedVersions.get(uri) === version;
  }

  /** `mayBeNew` is set if the buffer has come or gone, which a glob sees unless it is on disk. */
  #bufferChanged({ uri }: TextDocument, mayBeNew: boolean): void {
    const isRevived = this.#deleted.delete(uri);
    this.#changed([...this.#pathsOf(uri), ...mayBeNew || isRevived ? [ANY_FOLDER] : []]);
  }

  /** All that may stand for a document among the paths that some work has read. */
  #pathsOf(uri: string): string[] {
    const name = this.#nameOf({ uri });
    return name === undefined ? [uri] : [uri, name, this.realPathOf(name)];
  }

  /** Takes in what the editor has seen happen on disk. */
  noteFileEvents(events: FileEvent[]): void {
    const paths = events.flatMap(({ uri }) => this.#pathsOf(uri));
    for (const { uri, type } of events.filter(({ type }) => type !== FileChangeType.Changed)) {
      // When a folder is deleted or moved, editors report only the folder.
      for (const buffer of this.documents.all()) {
        if (!`${buffer.uri}/`.startsWith(uri.replace(/\/?$/, "/"))) continue;
        if (type === FileChangeType.Created) this.#deleted.delete(buffer.uri);
        else if (this.#isUnmodified(buffer)) this.#deleted.add(buffer.uri);
      }
    }
    const areEdits = events.length > 0 &&
      events.every(({ type }) => type === FileChangeType.Changed);
    this.forgetFiles(areEdits ? paths : undefined);
  }

  /** The open documents, without those whose files are gone. */
  get buffers(): TextDocument[] {
    return this.documents.all().filter(({ uri }) => !this.#deleted.has(uri));
  }

  /** Gives the result of `work`, and the paths that it has read through `loader`. */
  recording<T>(work: () => T): [T, Set<string>] {
    const reads = this.#reads = new Set<string>();
    try {
      return [work(), reads];
    } finally {
      this.#reads = undefined;
    }
  }

  changeFolders(added: string[], removed: string[] = []): void {
    for (const uri of removed) this.#folders.delete(uri);
    for (const uri of added) this.#folders.add(uri);
    const folders = [...this.#folders];
    this.#disk = this.openDisk?.(folders);
    this.#served = new ServedFiles(
      folders.filter((uri) => !this.#disk?.pathOf(uri)),
      this.editorFiles,
    );
    this.forgetFiles();
  }

  /** Takes the `env` setting, whose values a program imports as it does those of `-e`. */
  setVariables(setting: unknown): void {
    const entries = typeof setting === "object" ? Object.entries(setting ?? {}) : [];
    this.#variables = new Map(
      entries.flatMap(([name, value]) =>
        /^(string|number|boolean)$/.test(typeof value) ? [[`env:${name}`, String(value)]] : []
      ),
    );
    this.#changed();
  }

  /**
   * The files for one analysis of `source`, as they are now. A buffer that is not a file has no
   * folder, so the paths of its imports cannot be resolved.
   */
  filesFor(source: Source): Files {
    if (source.name === NO_FILE) {
      return new Files(undefined, LIBRARIES, {}, {}, ANALYSIS.editorAllowance);
    }
    this.#files.refresh();
    return this.#files;
  }

  /** To be called when files may have changed on disk. Without `paths`, any may have. */
  forgetFiles(paths?: readonly string[]): void {
    this.#realPaths.clear();
    this.#served.forget();
    this.#changed(paths);
  }

  /**
   * Once this resolves, and until the next change, `loader` can load all that the document imports,
   * and the files that it lacked before.
   */
  async fetchImportsOf({ uri }: Pick<TextDocument, "uri">): Promise<void> {
    await this.#served.fetchLacking();
    for (let seen, name; seen !== this.#changes && (name = this.#served.nameOf(uri));) {
      seen = this.#changes;
      await this.#served.fetchImports(
        name,
        (name) => this.#bufferOf(name)?.getText(),
        this.bufferNames,
      );
    }
  }

  /** Repeats a search through the workspace until the editor has sent all the files that it reads. */
  async searching<T>(search: () => T): Promise<T> {
    let found = search();
    if (!this.lacksFiles) return found;
    for (; this.lacksFiles; found = search()) await this.#served.fetchLacking();
    this.#served.makeRoom();
    return found;
  }

  /**
   * Whether `loader` was asked for a file that the editor has yet to send, such as one that a schema
   * refers to. The work that asked must be done again after `fetchImportsOf`.
   */
  get lacksFiles(): boolean {
    return this.#served.lacksFiles;
  }

  #nameOf({ uri }: Pick<TextDocument, "uri">): string | undefined {
    return this.#disk?.pathOf(uri) ?? this.#served.nameOf(uri);
  }

  /** A document that is not a file, such as an old revision or a new buffer, is named `NO_FILE`. */
  sourceOf(document: TextDocument): Source {
    const source = new Source(this.#nameOf(document) ?? NO_FILE, document.getText());
    this.#uris.set(source, document.uri);
    return source;
  }

  /** The text of a file, from its buffer if it is open. It is `undefined` if it cannot be read. */
  sourceNamed(name: string): Source | undefined {
    const buffer = this.#bufferOf(name);
    if (buffer) return new Source(name, buffer.getText());
    const loader = withStandardModules(this.loader, LIBRARIES);
    return unlessFault(() => loadSource(name, name, loader, editorMeter()));
  }

  /** The document at a URI, which need not be open. */
  documentAt(uri: string): TextDocument | undefined {
    const open = this.buffers.find((buffer) => buffer.uri === uri);
    const name = open ? undefined : this.#nameOf({ uri });
    const source = name === undefined ? undefined : this.sourceNamed(name);
    return open ?? (source && TextDocument.create(uri, "ryan", 0, source.text));
  }

  uriOf(name: string): string {
    const standard = standardFileOf(name);
    if (standard) return `${STANDARD_SCHEME}:/${standard}`;
    return this.#bufferOf(name)?.uri ??
      (this.#served.has(name) ? this.#served : this.#disk!).uriOf(name);
  }

  /** Where a place is in a document, or in a file that one imports. A variable has no location. */
  locationOf({ source, start, end }: Place): Location | undefined {
    if (source.secret) return undefined;
    if (!this.#located.has(source)) {
      const uri = this.#uris.get(source) ?? this.uriOf(source.name);
      // An import drops a byte-order mark, but the editor counts one that is in its buffer.
      const marked = `\ufeff${source.text}`;
      const text = this.documents.get(uri)?.getText() === marked ? marked : source.text;
      this.#located.set(source, TextDocument.create(uri, "", 0, text));
    }
    const document = this.#located.get(source)!;
    const shift = document.getText().length - source.text.length;
    return {
      uri: document.uri,
      range: rangeOf({ start: start + shift, end: end + shift }, document),
    };
  }

  /** It is the same for every name of one file. */
  realPathOf(name: string): string {
    if (!this.#disk || this.#served.has(name) || standardFileOf(name)) return name;
    if (!this.#realPaths.has(name)) this.#realPaths.set(name, this.#disk.realPathOf(name));
    return this.#realPaths.get(name)!;
  }

  get bufferNames(): string[] {
    return this.buffers.flatMap((buffer) => this.#nameOf(buffer) ?? []);
  }

  #bufferOf(name: string): TextDocument | undefined {
    if (isVariable(name)) return undefined;
    const { buffers } = this;
    const names = buffers.map((buffer) => this.#nameOf(buffer));
    const isAlias = (other: string | undefined): boolean =>
      other !== undefined && this.realPathOf(other) === this.realPathOf(name);
    return buffers[names.indexOf(name)] ?? buffers[names.findIndex(isAlias)];
  }

  /** The names of the files that a path or a glob means in a module. */
  namesOf(path: string, isGlob: boolean, from: Source, meter: Meter = editorMeter()): string[] {
    if (isVariable(path)) return [];
    const folders = uncachedFolders(from, withStandardModules(this.loader, LIBRARIES), meter);
    return unlessFault(() => {
      if (!isGlob) return [folders.resolve(path, "")];
      const code = new Source("", `import all ${JSON.stringify(path)}`);
      return matchesOf(parseProgram(code, meter).result as NodeOf<"import">, from, folders, meter)
        .map(({ node, key }) => folders.resolve(modulePathOf(node), key));
    }) ?? [];
  }

  /** For each workspace folder, the name that a file in it would have. Paths are resolved from there. */
  get anchors(): Source[] {
    return [...this.#folders].flatMap((folder) => {
      const name = this.#nameOf({ uri: folder.replace(/\/?$/, "/_") });
      return name === undefined ? [] : [new Source(name, "")];
    });
  }

  /** The entries of the folder that a path means in a module, if that can be listed. */
  entriesOf(path: string, from: Source): FolderEntry[] | undefined {
    const { loader } = this;
    const listing = unlessFault(() => listFolder(resolveName(path, from, "", loader), "", loader));
    return Array.isArray(listing) ? listing : undefined;
  }
}

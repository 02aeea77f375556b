import type { Location, TextDocuments } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { Files } from "../../analysis/files.ts";
import { type Place, unlessFault } from "../../diagnostics/fault.ts";
import { Source } from "../../diagnostics/source.ts";
import { matchesOf, uncachedFolders } from "../../eval/modules/folder_imports.ts";
import {
  importerOf,
  listFolder,
  loadSource,
  NO_FILE,
  resolveName,
} from "../../eval/modules/loading.ts";
import { LIBRARIES } from "../../eval/runtime/loaded_libraries.ts";
import type { Disk } from "../../loaders/disk.ts";
import { withModules } from "../../loaders/listings.ts";
import { type BoundedLoader, type FolderEntry, isVariable } from "../../loaders/loader.ts";
import type { NodeOf } from "../../syntax/ast.ts";
import { modulePathOf } from "../../syntax/import_options.ts";
import { Meter } from "../../values/meter.ts";
import { ANALYSIS } from "../../values/prices.ts";
import { editorMeter, MAX_INPUT } from "./evaluation.ts";
import { rangeOf } from "./module.ts";
import { type EditorFiles, ServedFiles } from "./served_files.ts";

/** Given the URIs of the workspace's folders, returns the disk as imports are allowed to see it. */
export type OpenDisk = (folders: string[]) => Disk;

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
    load: (name, maxBytes) =>
      this.#variables.get(name) ?? this.#bufferOf(name)?.getText() ??
        (this.#served.has(name)
          ? this.#served.load(name)
          : this.#disk?.loader.load(name, maxBytes)),
    list: (folder) =>
      this.#served.has(folder)
        ? this.#served.list(folder, this.#bufferNames())
        : withModules(this.#disk?.loader.list?.(folder), folder, this.#bufferNames()),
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
  readonly #listeners: (() => void)[] = [];

  constructor(
    readonly documents: TextDocuments<TextDocument>,
    private readonly openDisk: OpenDisk | undefined,
    private readonly editorFiles?: EditorFiles,
  ) {
    documents.onDidChangeContent(() => this.#changed());
    this.changeFolders([]);
  }

  /** Calls `listener` whenever anything that an evaluation may read has changed. */
  onChange(listener: () => void): void {
    this.#listeners.push(listener);
  }

  #changed(): void {
    this.#changes++;
    for (const listener of this.#listeners) listener();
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

  /** To be called when any file may have changed. */
  forgetFiles(): void {
    this.#changed();
    this.#realPaths.clear();
    this.#served.forget();
  }

  /**
   * Once this resolves, and until the next change, `loader` can load all that the document imports,
   * and the files that it lacked before.
   */
  async fetchImportsOf({ uri }: TextDocument): Promise<void> {
    await this.#served.fetchLacking();
    for (let seen, name; seen !== this.#changes && (name = this.#served.nameOf(uri));) {
      seen = this.#changes;
      await this.#served.fetchImports(
        name,
        (name) => this.#bufferOf(name)?.getText(),
        this.#bufferNames(),
      );
    }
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

  #uriOf(name: string): string {
    return this.#bufferOf(name)?.uri ??
      (this.#served.has(name) ? this.#served : this.#disk!).uriOf(name);
  }

  /** Where a place is in a document, or in a file that one imports. A variable has no location. */
  locationOf({ source, start, end }: Place): Location | undefined {
    if (source.secret) return undefined;
    if (!this.#located.has(source)) {
      const uri = this.#uris.get(source) ?? this.#uriOf(source.name);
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
    if (!this.#disk || this.#served.has(name)) return name;
    if (!this.#realPaths.has(name)) this.#realPaths.set(name, this.#disk.realPathOf(name));
    return this.#realPaths.get(name)!;
  }

  #bufferNames(): string[] {
    return this.documents.all().flatMap((buffer) => this.#nameOf(buffer) ?? []);
  }

  #bufferOf(name: string): TextDocument | undefined {
    if (isVariable(name)) return undefined;
    const buffers = this.documents.all();
    const names = buffers.map((buffer) => this.#nameOf(buffer));
    const isAlias = (other: string | undefined): boolean =>
      other !== undefined && this.realPathOf(other) === this.realPathOf(name);
    return buffers[names.indexOf(name)] ?? buffers[names.findIndex(isAlias)];
  }

  /** The file that an import names, if it can be read. */
  fileOf(node: NodeOf<"import">, from: Source): { uri: string; source: Source } | undefined {
    const path = modulePathOf(node);
    if (node.all || isVariable(path)) return undefined;
    return unlessFault(() => {
      const name = this.loader.resolve(path, importerOf(from));
      const buffer = this.#bufferOf(name);
      if (buffer) return { uri: buffer.uri, source: new Source(name, buffer.getText()) };
      const source = loadSource(name, name, this.loader, new Meter());
      return { uri: this.#uriOf(name), source };
    });
  }

  /** The URIs of the files that an `import all` matches. */
  matchesOf(node: NodeOf<"import">, from: Source): string[] {
    const meter = editorMeter();
    const folders = uncachedFolders(from, this.loader, meter);
    return unlessFault(() =>
      matchesOf(node, from, folders, meter)
        .map((match) => this.#uriOf(folders.resolve(modulePathOf(match.node), match.key)))
    ) ?? [];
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

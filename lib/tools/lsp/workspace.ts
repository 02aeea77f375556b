import type { TextDocuments } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { Source } from "../../diagnostics/source.ts";
import { importerOf, loadSource, NO_FILE } from "../../eval/evaluation.ts";
import type { Disk } from "../../loaders/disk.ts";
import { type BoundedLoader, isVariable } from "../../loaders/loader.ts";
import type { NodeOf } from "../../syntax/ast.ts";
import { Meter } from "../../values/meter.ts";
import { Module, unlessFaulty } from "./module.ts";

/** Gives the disk as imports may see it, for the URIs of the workspace's folders. */
export type OpenDisk = (folders: string[]) => Disk;

/** The files as the editor has them: its buffers, over what the disk may read. */
export class Workspace {
  readonly loader: BoundedLoader;
  readonly #folders = new Set<string>();
  readonly #realPaths = new Map<string, string>();
  #disk: Disk;

  constructor(readonly documents: TextDocuments<TextDocument>, private readonly open: OpenDisk) {
    this.#disk = open([]);
    this.loader = {
      resolve: (path, importer) => this.#disk.loader.resolve(path, importer),
      load: (name, maxBytes) =>
        this.#bufferOf(name)?.getText() ?? this.#disk.loader.load(name, maxBytes),
    };
  }

  changeFolders(added: string[], removed: string[] = []): void {
    for (const uri of removed) this.#folders.delete(uri);
    for (const uri of added) this.#folders.add(uri);
    this.#disk = this.open([...this.#folders]);
    this.forgetFiles();
  }

  /** To be called when any file may have changed. */
  forgetFiles(): void {
    this.#realPaths.clear();
  }

  /** One that is no file, such as an old revision or a new buffer, has the name `NO_FILE`. */
  sourceOf(document: TextDocument): Source {
    return new Source(this.#disk.pathOf(document.uri) ?? NO_FILE, document.getText());
  }

  #realPathOf(path: string): string {
    if (!this.#realPaths.has(path)) this.#realPaths.set(path, this.#disk.realPathOf(path));
    return this.#realPaths.get(path)!;
  }

  #bufferOf(name: string): TextDocument | undefined {
    if (isVariable(name)) return undefined;
    const buffers = this.documents.all();
    const paths = buffers.map(({ uri }) => this.#disk.pathOf(uri));
    const isAlias = (path: string | undefined): boolean =>
      path !== undefined && this.#realPathOf(path) === this.#realPathOf(name);
    return buffers[paths.indexOf(name)] ?? buffers[paths.findIndex(isAlias)];
  }

  /** The file that an import names, if it can be read. */
  fileOf({ path }: NodeOf<"import">, from: Source): { uri: string; source: Source } | undefined {
    if (isVariable(path.value)) return undefined;
    return unlessFaulty(() => {
      const name = this.loader.resolve(path.value, importerOf(from));
      const buffer = this.#bufferOf(name);
      if (buffer) return { uri: buffer.uri, source: new Source(name, buffer.getText()) };
      const source = loadSource(name, name, this.loader, new Meter());
      return { uri: this.#disk.uriOf(name), source };
    });
  }

  moduleOf(node: NodeOf<"import">, from: Source): Module | undefined {
    const isProgram = /^(ryan|jsonc?)$/.test(node.format);
    const file = isProgram ? this.fileOf(node, from) : undefined;
    return file && Module.of(file.uri, file.source);
  }
}

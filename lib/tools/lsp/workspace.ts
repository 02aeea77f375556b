import type { TextDocuments } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { Source } from "../../diagnostics/source.ts";
import { importerOf, loadSource, NO_FILE } from "../../eval/evaluation.ts";
import { type BoundedLoader, isVariable } from "../../loaders/loader.ts";
import { pathOfUrl, urlOfPath } from "../../loaders/paths.ts";
import type { NodeOf } from "../../syntax/ast.ts";
import { Meter } from "../../values/meter.ts";
import { Module, unlessFaulty } from "./module.ts";

function pathOf(uri: string): string | undefined {
  try {
    return pathOfUrl(new URL(uri));
  } catch {
    return undefined;
  }
}

function nameOf({ uri }: TextDocument): string {
  return pathOf(uri) ?? NO_FILE;
}

/** Serves the imports that the editor does not have open, given the folders of its workspace. */
export type Disk = (folders: string[]) => BoundedLoader;

export function sourceOf(document: TextDocument): Source {
  return new Source(nameOf(document), document.getText());
}

/** The files as the editor has them: its buffers, over what `disk` may read. */
export class Workspace {
  readonly loader: BoundedLoader;
  readonly #folders = new Set<string>();
  #files: BoundedLoader;

  constructor(readonly documents: TextDocuments<TextDocument>, private readonly disk: Disk) {
    this.#files = disk([]);
    this.loader = {
      resolve: (path, importer) => this.#files.resolve(path, importer),
      load: (name, maxBytes) => this.#bufferOf(name)?.getText() ?? this.#files.load(name, maxBytes),
    };
  }

  changeFolders(added: string[], removed: string[] = []): void {
    for (const uri of removed) this.#folders.delete(uri);
    for (const uri of added) this.#folders.add(uri);
    this.#files = this.disk([...this.#folders].flatMap((uri) => pathOf(uri) ?? []));
  }

  #bufferOf(name: string): TextDocument | undefined {
    return this.documents.all().find((document) => nameOf(document) === name);
  }

  /** The file that an import names, if it can be read. */
  fileOf({ path }: NodeOf<"import">, from: Source): { uri: string; source: Source } | undefined {
    if (isVariable(path.value)) return undefined;
    return unlessFaulty(() => {
      const name = this.loader.resolve(path.value, importerOf(from));
      const buffer = this.#bufferOf(name);
      if (buffer) return { uri: buffer.uri, source: sourceOf(buffer) };
      return { uri: urlOfPath(name), source: loadSource(name, name, this.loader, new Meter()) };
    });
  }

  moduleOf(node: NodeOf<"import">, from: Source): Module | undefined {
    const isProgram = /^(ryan|jsonc?)$/.test(node.format);
    const file = isProgram ? this.fileOf(node, from) : undefined;
    return file && Module.of(file.uri, file.source);
  }
}

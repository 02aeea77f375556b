import type { TextDocuments } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { Source } from "../../diagnostics/source.ts";
import { importerOf, loadSource, NO_FILE } from "../../eval/evaluation.ts";
import { type BoundedLoader, isVariable, type Loader } from "../../loaders/loader.ts";
import { pathOfUrl, urlOfPath } from "../../loaders/paths.ts";
import { intercept } from "../../loaders/wrappers.ts";
import type { NodeOf } from "../../syntax/ast.ts";
import { Meter } from "../../values/meter.ts";
import { Module, unlessFaulty } from "./module.ts";

function nameOf({ uri }: TextDocument): string {
  try {
    return pathOfUrl(new URL(uri));
  } catch {
    return NO_FILE;
  }
}

export function sourceOf(document: TextDocument): Source {
  return new Source(nameOf(document), document.getText());
}

/** The files as the editor has them: its buffers, over what `disk` may read. */
export class Workspace {
  readonly loader: BoundedLoader;

  constructor(readonly documents: TextDocuments<TextDocument>, disk: Loader) {
    this.loader = intercept(disk, (name) => this.#bufferOf(name)?.getText());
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

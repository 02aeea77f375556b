import { hostFault } from "../../diagnostics/fault.ts";
import type { Source } from "../../diagnostics/source.ts";
import { quoted } from "../../diagnostics/wording.ts";
import { loadSource, NO_FILE } from "../../eval/modules/loading.ts";
import { toSource } from "../../loaders/decode.ts";
import {
  asFilePath,
  asLiteralPath,
  type BoundedLoader,
  type FolderEntry,
  isPackagePath,
  isVariable,
  type Loader,
} from "../../loaders/loader.ts";
import { isAbsolute } from "../../loaders/paths.ts";
import { machineLoader } from "../../loaders/system.ts";
import { attempt } from "../../machine/errors.ts";
import type { Machine } from "../../machine/machine.ts";
import { readStdin, STDIN_PATH } from "../../machine/streams.ts";
import type { Meter } from "../../values/meter.ts";
import type { EvaluationRequest } from "../command_line/request.ts";

/**
 * Loads the files and variables that one command reads. Each is read once and then cached, because
 * a pipe cannot be read again.
 */
export class Inputs implements BoundedLoader {
  /** Loads the file that the command line names, which the permission flags do not restrict. */
  readonly #named: BoundedLoader;
  readonly #imported: BoundedLoader;
  readonly #contents = new Map<string, string | Uint8Array | undefined>();
  readonly #listings = new Map<string, FolderEntry[] | undefined>();
  readonly #relative = new Set<string>();
  #entry: string | undefined;
  #isProgramOnStdin = false;

  /**
   * `beforeRead` is called before each permitted attempt to read a file, even a missing one.
   * `beforeSearch` is called before a folder is listed or a package is looked for, with a function
   * that does so anew and describes what it finds.
   */
  constructor(
    private readonly machine: Machine,
    readonly importMachine: Machine = machine,
    private readonly beforeRead?: (path: string) => void,
    private readonly beforeSearch?: (search: () => string | undefined) => void,
  ) {
    this.#named = machineLoader(machine);
    this.#imported = machineLoader(importMachine);
  }

  /** The files that were read. */
  get files(): string[] {
    return [...this.#contents].flatMap(([name, content]) =>
      content && !isVariable(name) && name !== STDIN_PATH ? [name] : []
    );
  }

  /** The folders that were listed. */
  get folders(): string[] {
    return [...this.#listings].flatMap(([name, entries]) => entries ? [name] : []);
  }

  list(folder: string): FolderEntry[] | undefined {
    if (!this.#listings.has(folder)) {
      const list = (): FolderEntry[] | undefined => this.#imported.list!(folder);
      this.beforeSearch?.(() => JSON.stringify(attempt(list)));
      this.#listings.set(folder, list());
    }
    return this.#listings.get(folder);
  }

  resolve(path: string, importer: string | undefined, loader: Loader = this.#imported): string {
    if (isPackagePath(path)) {
      this.beforeSearch?.(() => attempt(() => loader.resolve(path, importer)));
    }
    const name = loader.resolve(path, importer);
    const isRelative = !isAbsolute(path) &&
      (importer === undefined || this.#relative.has(importer));
    if (isRelative) this.#relative.add(name);
    return name;
  }

  /** Whether the file was reached from the working directory by a chain of relative paths only. */
  isRelative(name: string): boolean {
    return this.#relative.has(name);
  }

  load(name: string, maxBytes?: number): string | Uint8Array | undefined {
    if (name === STDIN_PATH && this.#isProgramOnStdin) {
      throw new Error("the program itself came from standard input");
    }
    if (!this.#contents.has(name)) {
      const isNamed = name === this.#entry;
      const isFile = !isVariable(name);
      if (
        this.beforeRead &&
        (isNamed || (isFile && this.importMachine.permission("read", name) === "granted"))
      ) {
        this.beforeRead(name);
      }
      const content = (isNamed ? this.#named : this.#imported).load(name, maxBytes);
      // A file that exceeds the input limit has been read only in part. It is not cached, because a
      // later call may allow more bytes.
      if (content && content.length > (maxBytes ?? Infinity) && name !== STDIN_PATH) return content;
      this.#contents.set(name, content);
    }
    return this.#contents.get(name);
  }

  open(input: EvaluationRequest["input"], meter: Meter): Source {
    if (input !== "stdin" && "code" in input) return toSource(NO_FILE, input.code, meter);
    const subject = `cannot read ${input === "stdin" ? "standard input" : quoted(input.path, 200)}`;
    try {
      if (input === "stdin") {
        this.#isProgramOnStdin = true;
        return toSource(NO_FILE, readStdin(this.machine, meter.inputLeft), meter);
      }
      this.#entry = this.resolve(asLiteralPath(input.path), undefined, this.#named);
      return loadSource(this.#entry, subject, this, meter);
    } catch (error) {
      throw hostFault("import", subject, error);
    }
  }
}

export function nameOf(input: EvaluationRequest["input"]): string {
  return input !== "stdin" && "path" in input ? asFilePath(input.path) : NO_FILE;
}

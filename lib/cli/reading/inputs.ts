import { hostFault } from "../../diagnostics/fault.ts";
import type { Source } from "../../diagnostics/source.ts";
import { quoted } from "../../diagnostics/wording.ts";
import { loadSource, NO_FILE } from "../../eval/evaluation.ts";
import { toSource } from "../../loaders/decode.ts";
import { asFilePath, type BoundedLoader, isVariable, type Loader } from "../../loaders/loader.ts";
import { isAbsolute } from "../../loaders/paths.ts";
import { machineLoader } from "../../loaders/system.ts";
import type { Machine } from "../../machine/machine.ts";
import { readStdin, STDIN_PATH } from "../../machine/streams.ts";
import { thisMachine } from "../../machine/this_machine.ts";
import type { Meter } from "../../values/meter.ts";
import type { Job } from "../command_line/job.ts";

/** What one command reads. Each thing is read once, because a pipe cannot be read again. */
export class Inputs implements BoundedLoader {
  /** For what the command line names. */
  readonly #named = machineLoader(thisMachine());
  readonly #imported: BoundedLoader;
  readonly #contents = new Map<string, string | Uint8Array | undefined>();
  readonly #relative = new Set<string>();
  #entry: string | undefined;
  #isProgramOnStdin = false;

  /** `beforeRead` hears of each file that may be read and is tried, whether or not it is there. */
  constructor(readonly importable: Machine, private readonly beforeRead?: (path: string) => void) {
    this.#imported = machineLoader(importable);
  }

  /** The files that were read. */
  get files(): string[] {
    return [...this.#contents].flatMap(([name, content]) =>
      content && !isVariable(name) && name !== STDIN_PATH ? [name] : []
    );
  }

  resolve(path: string, importer: string | undefined, loader: Loader = this.#imported): string {
    const name = loader.resolve(path, importer);
    const isRelative = !isAbsolute(path) &&
      (importer === undefined || this.#relative.has(importer));
    if (isRelative) this.#relative.add(name);
    return name;
  }

  /** Whether relative paths alone have led to a file from the working directory. */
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
        (isNamed || (isFile && this.importable.permission("read", name) === "granted"))
      ) {
        this.beforeRead(name);
      }
      const content = (isNamed ? this.#named : this.#imported).load(name, maxBytes);
      // A file that went past the limit was cut short, so a later budget must read it again.
      if (content && content.length > (maxBytes ?? Infinity) && name !== STDIN_PATH) return content;
      this.#contents.set(name, content);
    }
    return this.#contents.get(name);
  }

  open(input: Job["input"], meter: Meter): Source {
    if (input !== "stdin" && "code" in input) return toSource(NO_FILE, input.code, meter);
    const subject = `cannot read ${input === "stdin" ? "standard input" : quoted(input.path, 200)}`;
    try {
      if (input === "stdin") {
        this.#isProgramOnStdin = true;
        return toSource(NO_FILE, readStdin(thisMachine(), meter.inputLeft), meter);
      }
      this.#entry = this.resolve(asFilePath(input.path), undefined, this.#named);
      return loadSource(this.#entry, subject, this, meter);
    } catch (error) {
      throw hostFault("import", subject, error);
    }
  }
}

export function nameOf(input: Job["input"]): string {
  return input !== "stdin" && "path" in input ? asFilePath(input.path) : NO_FILE;
}

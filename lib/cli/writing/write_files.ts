import { dirname, pathWithin, resolve } from "../../loaders/paths.ts";
import { attempt, errorCode, reasonOf } from "../../machine/errors.ts";
import type { Machine } from "../../machine/machine.ts";
import { readFile } from "../../machine/streams.ts";
import { infoOf, isPermitted, requirePermission } from "../reading/permitted.ts";
import { CommandError } from "../terminal/exit.ts";
import type { OutputFile } from "./output_file.ts";
import { ProtectedFiles } from "./protected_files.ts";
import { type Afterwards, DeferredSignals } from "./signals.ts";
import { planFor, type Staged } from "./staging.ts";

/**
 * The path to suggest for `--allow-write`. It is the file's folder, which may have to be created,
 * unless that folder is known to exist.
 */
function pathToGrant(machine: Machine, file: string): string {
  const folder = dirname(file);
  const holdsCwd = pathWithin(resolve(folder), resolve()) !== undefined;
  return holdsCwd || infoOf(machine, folder, "target") ? file : folder;
}

export function requireWritable(machine: Machine, files: readonly OutputFile[]): void {
  for (const { path } of files) {
    if (!isPermitted(machine, "write", path)) {
      requirePermission(machine, "write", path, { pathToSuggest: pathToGrant(machine, path) });
    }
  }
}

export function isUpToDate(machine: Machine, { path, chunks }: OutputFile): boolean {
  const info = infoOf(machine, path, "target");
  if (info?.kind !== "file" || info.size !== chunks.reduce((sum, { length }) => sum + length, 0)) {
    return false;
  }
  const current = attempt(() => readFile(machine, path, Infinity));
  let offset = 0;
  return current !== undefined &&
    chunks.every((chunk) => chunk.every((byte) => byte === current[offset++]));
}

/** The files of one command. If any step fails, all that has been staged is discarded. */
class Batch {
  readonly #staged = new Set<Staged>();
  /** Each of these functions stages one file by writing its temporary file. */
  readonly replacements: (() => void)[] = [];

  /**
   * Stages the files that are written in place. Opening one of them may block for ever, so this
   * must happen before signals are deferred.
   */
  constructor(
    private readonly machine: Machine,
    files: readonly OutputFile[],
    sources: ProtectedFiles,
  ) {
    requireWritable(this.machine, files);
    for (const file of files.filter((file) => !isUpToDate(this.machine, file))) {
      const plan = this.#step(file.path, () => planFor(this.machine, file, sources));
      if (typeof plan !== "function") this.#staged.add(plan);
      else this.replacements.push(() => this.#staged.add(this.#step(file.path, plan)));
    }
  }

  get isEmpty(): boolean {
    return this.#staged.size + this.replacements.length === 0;
  }

  /**
   * Commits the staged pipes and devices for `"streams"`, and all other staged files for `"files"`.
   */
  commit(which: "streams" | "files"): void {
    for (const next of this.#staged) {
      if ((next.mayBlock ? "streams" : "files") !== which) continue;
      this.#step(next.path, next.commit);
      this.#staged.delete(next);
    }
  }

  discard(): void {
    for (const { discard } of this.#staged) attempt(discard);
    this.#staged.clear();
  }

  #step<T>(path: string, work: () => T): T {
    try {
      return work();
    } catch (error) {
      this.discard();
      if (error instanceof CommandError) throw error;
      if (errorCode(error) === "ENOENT") {
        requirePermission(this.machine, "write", dirname(path), { purpose: "to make that folder" });
      }
      throw new CommandError(`cannot write ${path}: ${reasonOf(error)}`);
    }
  }
}

/**
 * Writes the files whose content has changed. If one of them cannot be staged, or is one of
 * `sources`, no existing file is changed. A signal ends the process only once no temporary file is
 * left. A caller that has a temporary file of its own passes the `signals` that it has deferred.
 */
export async function writeFiles(
  machine: Machine,
  files: readonly OutputFile[],
  signals: Afterwards | DeferredSignals,
  sources: ProtectedFiles = new ProtectedFiles(machine, []),
): Promise<void> {
  const batch = new Batch(machine, files, sources);
  if (batch.isEmpty) return;
  const deferred = typeof signals === "string" ? new DeferredSignals(machine, signals) : signals;
  try {
    for (const stage of batch.replacements) {
      stage();
      await deferred.stopIfAsked();
    }
    batch.commit("files");
  } catch (error) {
    batch.discard();
    throw error;
  } finally {
    if (deferred !== signals) await deferred.release();
  }
  batch.commit("streams");
}

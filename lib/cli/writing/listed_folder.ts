// Writes or checks a `--multi` folder that has a list of its files, and prunes it.
//
// A leftover is removed after the outputs are written, or before if it is in the way of a new file.
// In that case it is not put back if writing then fails. A leftover that may not be removed stays
// listed, and if it is in the way, that is an error and nothing is changed. `--diff` shows the
// removals that `--prune` would make, though `patch` cannot turn a file into a folder.
import { NOTICES_PER_FILE } from "../../diagnostics/notices.ts";
import { plural, quoted } from "../../diagnostics/wording.ts";
import { dirname, join, normalize } from "../../loaders/paths.ts";
import { attempt, reasonOf } from "../../machine/errors.ts";
import type { Machine } from "../../machine/machine.ts";
import type { Dict } from "../../values/dict.ts";
import { DEFAULT_LIMITS } from "../../values/meter.ts";
import type { EvaluationRequest } from "../command_line/request.ts";
import { infoOf, isPermitted, realPathOf, requirePermission } from "../reading/permitted.ts";
import { CommandError } from "../terminal/exit.ts";
import { encode, shortPath } from "../terminal/print.ts";
import type { ReportedResult } from "../terminal/reporter.ts";
import {
  addEntry,
  asListed,
  type Entries,
  type FileList,
  listsExactly,
  listText,
  readList,
} from "./file_list.ts";
import { withFolderLock } from "./folder_lock.ts";
import { Inspector, type Verdict } from "./leftovers.ts";
import { badPath, isListName, LIST_NAME } from "./multi.ts";
import { type Obstacle, obstaclesTo } from "./obstacles.ts";
import { joinChunks, type OutputFile } from "./output_file.ts";
import { refuseOverlap } from "./protected_files.ts";
import { type Afterwards, DeferredSignals } from "./signals.ts";
import { requireWritable, writeFiles } from "./write_files.ts";

/** One evaluation of a `--multi` program. */
export interface FolderRun {
  folder: string;
  request: EvaluationRequest;
  result: ReportedResult;
  /** The rendered files, in the order of the result's keys. */
  files: readonly OutputFile[];
  sources: readonly string[];
}

/** A limit that is lowered for the program does not shut out what an earlier run wrote. */
function limitOf({ limits }: EvaluationRequest, name: "input" | "output"): number {
  return Math.max(limits[name] ?? 0, DEFAULT_LIMITS[name]);
}

/** Whether a key names the list or a path under it, even by way of a link to `folder`. */
function namesList(machine: Machine, folder: string, key: string): boolean {
  const names = asListed(normalize(key)).split("/");
  const at = names.findIndex(isListName);
  if (at <= 0) return at === 0;
  const parent = realPathOf(machine, join(folder, ...names.slice(0, at)));
  return parent !== undefined && parent === realPathOf(machine, folder);
}

/**
 * Reads the folder's list and compares it with the result. It returns `undefined` if the run is
 * not pruning and the file of that name is no list, but an output of the program.
 */
export function openListedFolder(run: FolderRun): ListedFolder | undefined {
  const { folder, request, request: { machine }, result } = run;
  const path = join(folder, LIST_NAME);
  const read = (): FileList => readList(machine, path, limitOf(request, "input"));
  const { keys } = result.value as Dict;
  const key = keys.find((key) => namesList(machine, folder, key));
  if (key === undefined) return new ListedFolder(run, read(), keys);
  if (!request.prune && (infoOf(machine, path, "link")?.kind !== "file" || read().lacksHeader)) {
    return undefined;
  }
  throw badPath(key, `${LIST_NAME} is the list of the files that Ryan wrote`);
}

export type WriteOutputs = (signals: Afterwards | DeferredSignals) => Promise<void>;

/** Calls `writeOutputs`, which must write `outputs`, and brings the folder's list up to date. */
export async function writeListedFolder(
  run: FolderRun,
  outputs: readonly OutputFile[],
  writeOutputs: WriteOutputs,
  afterwards: Afterwards,
): Promise<void> {
  const { machine } = run.request;
  // The lock is a temporary file, so signals wait for it. But a pipe may block for ever.
  const mayBlock = outputs.some(({ path }) => infoOf(machine, path, "target")?.kind === "other");
  const deferred = mayBlock ? undefined : new DeferredSignals(machine, afterwards);
  const signals = deferred ?? "go on";
  try {
    await withFolderLock(machine, run.folder, deferred, () => {
      return openListedFolder(run)?.write(outputs, writeOutputs, signals) ?? writeOutputs(signals);
    });
  } finally {
    await deferred?.release();
  }
}

const EMPTY_RESULT = "the result is empty";

export class ListedFolder {
  private readonly machine: Machine;
  readonly #listPath: string;
  /** The entries of the result's own files. */
  readonly #named: Entries = new Map();
  /** The verdict on each listed path that the result does not name. */
  readonly #verdicts = new Map<string, Verdict>();
  readonly #inspector: Inspector | undefined;
  /** Whether this run has added to the list on disk. */
  #isListedAhead = false;

  constructor(
    private readonly run: FolderRun,
    private readonly list: FileList,
    keys: readonly string[],
  ) {
    const { folder, request, result, files, sources } = run;
    const hashOf = result.evaluation.libraries.hashing.sha256Hex;
    this.machine = request.machine;
    this.#listPath = join(folder, LIST_NAME);
    for (const [at, key] of keys.entries()) {
      addEntry(this.#named, asListed(normalize(key)), hashOf(joinChunks(files[at].chunks)));
    }
    for (const [path, hashes] of list.entries) {
      if (this.#named.has(path)) continue;
      this.#inspector ??= new Inspector(this.machine, {
        folder,
        named: [...this.#named.keys()],
        outputs: files.map(({ path }) => path).concat(request.depfile ?? []),
        sources,
        hashOf,
        maxBytes: limitOf(request, "output"),
      });
      const verdict = this.#inspector.inspect(path, hashes);
      const reason = verdict.is === "removable" && this.#doubt;
      this.#verdicts.set(path, reason ? { is: "kept", reason } : verdict);
    }
  }

  /** Why this run may remove nothing, if so. */
  get #doubt(): string | undefined {
    const { reporter, hasRefusedImport, evaluation: { notices: { firstLoss } } } = this.run.result;
    if (reporter.hasWarned) return "this run gave a warning";
    if (firstLoss) {
      const { source, start } = firstLoss;
      const where = source.secret ? "" : `:${source.position(start).line}`;
      return `the notice at ${shortPath(source.name)}${where} says that files may be missing`;
    }
    if (hasRefusedImport) return "--hermetic gave an import its default";
    if (this.#named.size === 0) return EMPTY_RESULT;
    return this.list.lacksHeader ? `${LIST_NAME} has lost its first line` : undefined;
  }

  /** For `--check`: the list if pruning would change it, every leftover, and those it would remove. */
  check(): { list: OutputFile[]; leftovers: string[]; removable: string[] } {
    this.#noticeRefusals();
    const onDisk = (path: string): string => join(this.run.folder, path);
    return {
      list: this.#listWith(this.#pathsThatAre("kept")),
      leftovers: this.#pathsThatAre("removable", "kept").map(onDisk),
      removable: this.#pathsThatAre("removable").map(onDisk),
    };
  }

  /** A file is listed before it is written and until it has been removed, so a kill forgets none. */
  async write(
    outputs: readonly OutputFile[],
    writeOutputs: WriteOutputs,
    signals: Afterwards | DeferredSignals,
  ): Promise<void> {
    const { folder, request: { prune }, result: { reporter }, sources } = this.run;
    const staying = (): string[] =>
      prune ? this.#pathsThatAre("kept") : this.#pathsThatAre("kept", "removable");
    const doomed = prune ? this.#pathsThatAre("removable") : [];
    const planned = this.#listWith(staying());

    refuseOverlap(this.machine, [...outputs, { path: this.#listPath }], sources);
    requireWritable(this.machine, outputs);
    // Without the folder, the list would be overwritten in place, and a kill could cut it short.
    if (planned.length > 0) {
      requirePermission(this.machine, "write", folder, {
        purpose: `to replace ${LIST_NAME} in it`,
      });
      requireWritable(this.machine, planned);
    }
    for (const path of doomed) {
      requirePermission(this.machine, "write", join(folder, path), { purpose: "to remove it" });
    }
    const obstacles = this.#obstacles();

    if (reporter.isPedantic) this.#noticeWhatStays();
    if (reporter.hasFailed) return;

    await writeFiles(this.machine, this.#listAhead(), signals);
    for (const obstacle of obstacles) this.#clear(obstacle);
    if (prune && !this.#doubt) this.#respell();
    await writeOutputs(signals);
    const failures = this.#removeAll(doomed);
    await writeFiles(this.machine, this.#listWith(staying()), signals);

    this.#noticeWhatStays();
    if (failures.length > 0) throw failures[0];
  }

  #noticeWhatStays(): void {
    this.#noticeRefusals();
    if (!this.run.request.prune) this.#noticeLeftovers();
  }

  #pathsThatAre(...kinds: Verdict["is"][]): string[] {
    return [...this.#verdicts].flatMap(([path, { is }]) => kinds.includes(is) ? [path] : []);
  }

  #listFile(entries: Entries): OutputFile {
    // The program's budget must not run out between writing its files and listing them.
    const meter = this.run.result.evaluation.meter.forPrepaidWork();
    return { path: this.#listPath, chunks: encode(listText(entries, meter)) };
  }

  /** The list of the result's files and of `leftovers`, or nothing if the one on disk says that. */
  #listWith(leftovers: readonly string[]): OutputFile[] {
    const entries = new Map(this.#named);
    for (const path of leftovers) entries.set(path, this.list.entries.get(path)!);
    return listsExactly(this.list, entries) && !this.#isListedAhead
      ? []
      : [this.#listFile(entries)];
  }

  /** The list with the hashes of what is about to be written beside the old ones, if any is new. */
  #listAhead(): OutputFile[] {
    const entries = new Map(this.list.entries);
    for (const [path, [hash]] of this.#named) {
      if (entries.get(path)?.has(hash)) continue;
      entries.set(path, new Set(entries.get(path)).add(hash));
      this.#isListedAhead = true;
    }
    return this.#isListedAhead ? [this.#listFile(entries)] : [];
  }

  /** What must be removed before writing. It throws unless all of that may be removed. */
  #obstacles(): (Obstacle & { listed?: string })[] {
    const { folder, request } = this.run;
    const leftovers = new Map<string | undefined, string>();
    for (const path of this.#pathsThatAre("removable", "kept")) {
      const file = join(folder, path);
      if (infoOf(this.machine, file, "link")?.kind !== "file") continue;
      const real = realPathOf(this.machine, file);
      if (real && (!leftovers.has(real) || this.#verdicts.get(path)!.is === "removable")) {
        leftovers.set(real, path);
      }
    }
    return Array.from(obstaclesTo(this.machine, folder, [...this.#named.keys()]), (obstacle) => {
      const { path, realPath, isFolder, output } = obstacle;
      const refuse = (reason: string): CommandError =>
        new CommandError(`cannot write ${output}: ${path} is in the way, and ${reason}`);
      const listed = leftovers.get(realPath);
      const isOurs = isFolder ? realPath && this.#inspector?.folders.has(realPath) : listed;
      if (!isOurs) throw refuse("is not a leftover");
      const verdict = listed ? this.#verdicts.get(listed) : undefined;
      const reason = verdict?.is === "kept" ? verdict.reason : this.#doubt;
      if (reason) throw refuse(`is not removed because ${reason}`);
      if (!request.prune) throw refuse("is left over; --prune removes it");
      requirePermission(this.machine, "write", path, { purpose: "to remove it" });
      return { ...obstacle, listed };
    });
  }

  #clear({ path, listed }: Obstacle & { listed?: string }): void {
    if (listed) return void this.#remove(listed);
    removeEmptyFolder(this.machine, path);
  }

  /** Where the file system ignores case, gives a file the spelling that the result now has. */
  #respell(): void {
    for (const [path, verdict] of this.#verdicts) {
      if (verdict.is !== "output" || !verdict.spelling) continue;
      const [from, to] = [path, verdict.spelling].map((name) => join(this.run.folder, name));
      if (isPermitted(this.machine, "write", from)) attempt(() => this.machine.rename(from, to));
    }
  }

  /** Removes a leftover if a second look, just before, agrees. It returns whether it did. */
  #remove(path: string): boolean {
    const verdict = this.#inspector!.inspect(path, this.list.entries.get(path)!);
    this.#verdicts.set(path, verdict);
    if (verdict.is !== "removable") return false;
    const file = join(this.run.folder, path);
    try {
      this.machine.remove(file);
    } catch (error) {
      this.#verdicts.set(path, { is: "kept", reason: reasonOf(error) });
      throw new CommandError(`cannot remove ${file}: ${reasonOf(error)}`);
    }
    this.#verdicts.set(path, { is: "gone" });
    return true;
  }

  /** Removes leftovers and the folders that this empties. It goes on after a failure. */
  #removeAll(paths: readonly string[]): unknown[] {
    const failures: unknown[] = [];
    for (const path of paths) {
      try {
        const isRemoved = this.#verdicts.get(path)!.is === "gone" || this.#remove(path);
        for (let parent = dirname(path); isRemoved && parent !== "."; parent = dirname(parent)) {
          if (!removeEmptyFolder(this.machine, join(this.run.folder, parent))) break;
        }
      } catch (error) {
        failures.push(error);
      }
    }
    return failures;
  }

  #notice(message: string, help?: string): void {
    this.run.result.reporter.onNotice({ message, help });
  }

  /** Says why paths are not removed: for the first few of each reason, and then with a count. */
  #noticeRefusals(): void {
    if (this.list.lacksHeader) {
      this.#notice(`${this.#listPath} has lost its first line, so this run removes nothing`);
    }
    const counts = new Map<string, number>();
    for (const [path, verdict] of this.#verdicts) {
      if (verdict.is !== "kept" && verdict.is !== "refused") continue;
      const { is, reason } = verdict;
      counts.set(reason, (counts.get(reason) ?? 0) + 1);
      if (counts.get(reason)! > NOTICES_PER_FILE) continue;
      if (is === "refused") {
        this.#notice(`${this.#listPath} lists ${quoted(path, 200)}, which is ignored: ${reason}`);
        continue;
      }
      const help = reason === this.#doubt && reason !== EMPTY_RESULT
        ? "a later run with --prune can remove it"
        : `delete the file, or keep it by deleting its lines in ${this.#listPath}`;
      this.#notice(`the leftover ${join(this.run.folder, path)} is not removed: ${reason}`, help);
    }
    for (const [reason, count] of counts) {
      if (count <= NOTICES_PER_FILE) continue;
      this.#notice(`the same goes for ${plural(count - NOTICES_PER_FILE, "more path")}: ${reason}`);
    }
  }

  #noticeLeftovers(): void {
    const paths = this.#pathsThatAre("removable");
    if (paths.length === 0) return;
    const shown = paths.slice(0, NOTICES_PER_FILE).map((path) => join(this.run.folder, path));
    if (paths.length > shown.length) shown.push(`and ${paths.length - shown.length} more`);
    this.#notice(
      `the result no longer names ${plural(paths.length, "leftover")}: ${shown.join(", ")}`,
      "--prune removes leftovers",
    );
  }
}

/** Returns whether the folder was removed. The system refuses to remove one that is not empty. */
function removeEmptyFolder(machine: Machine, path: string): boolean {
  if (!isPermitted(machine, "write", path) || infoOf(machine, path, "link")?.kind !== "folder") {
    return false;
  }
  attempt(() => machine.remove(path));
  return infoOf(machine, path, "link") === undefined;
}

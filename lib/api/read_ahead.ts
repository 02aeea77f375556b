// Reads what a program might import before it is evaluated, because evaluation cannot wait for a
// promise. `preload` and the language server both use it.
import { Fault, toFault } from "../diagnostics/fault.ts";
import type { Source } from "../diagnostics/source.ts";
import { baseNameOf } from "../eval/modules/folder_imports.ts";
import { chargeListing, importerOf, listFolder } from "../eval/modules/loading.ts";
import { toSource } from "../loaders/decode.ts";
import { Glob, type Visit } from "../loaders/glob.ts";
import { asLiteralPath, type FolderEntry, isVariable } from "../loaders/loader.ts";
import { ImportsOff } from "../loaders/memory.ts";
import { isBytes } from "../values/host_values.ts";
import type { Meter } from "../values/meter.ts";
import { STEPS } from "../values/prices.ts";
import { utf8Length } from "../values/text.ts";
import { TaskPool } from "./task_pool.ts";

/** The most calls of the loader that are under way at once. */
const MAX_CALLS = 16;
const MAX_MODULES = 10_000;
const MAX_FOLDERS = 10_000;

/** The most imports and references that are followed. The default budget alone would allow millions. */
const MAX_REQUESTS = 25 * MAX_MODULES;

/** An evaluation refuses a longer path without asking its loader. */
const MAX_PATH_LENGTH = 4096;

/** A loader whose methods may give promises. What they give is judged only by an evaluation. */
export interface AsyncLoader {
  resolve(path: string, importer: string | undefined): unknown;
  load(resolved: string, maxBytes: number): unknown;
  list?(folder: string): unknown;
}

/** A module to read, and what to do with it. Neither callback is called if the module fails. */
export interface Request {
  path: string;
  /** Set if the module is Ryan, so that its own imports are read too. */
  isProgram?: boolean;
  /** Set if the path must not lead to a variable. */
  isFile?: boolean;
  onRead?(source: Source): void;
  onAbsent?(): void;
}

/** The modules that a glob matches. `requestFor` says what to do with the one at `path`. */
export interface GlobRequest {
  glob: string;
  requestFor(path: string): Request;
}

/** What a call of the loader gave, or threw. */
export type Outcome = { value: unknown } | { error: unknown };

/** One call of the loader, with the tasks that wait for it until it has an outcome. */
interface Call {
  outcome?: Outcome;
  waiting: ((outcome: Outcome) => void)[];
}

/** All that the loader has answered. */
export class Answers {
  /** The calls of `resolve`, by importer and then by path. */
  readonly names: Map<string | undefined, Map<string, Call>> = new Map();
  /** The calls of `load`, by name. */
  readonly contents: Map<string, Call> = new Map();
  /** The calls of `list`, by name. */
  readonly listings: Map<string, Call> = new Map();
  /** The first limit that kept a module from being searched for imports. */
  limit: Fault | undefined;
  hasAsyncResolve: boolean = false;
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof Object(value).then === "function";
}

function sizeOf(content: unknown): number {
  return typeof content === "string" ? utf8Length(content) : isBytes(content) ? content.length : 0;
}

/** One search through imports. It resolves each path once, and loads each module once. */
export class ReadAhead {
  readonly #answers = new Answers();
  readonly #pool = new TaskPool(MAX_CALLS);
  /** The modules that have been decoded, by name. One that cannot be is `undefined`. */
  readonly #sources = new Map<string, Source | undefined>();
  readonly #programs = new Set<Source>();
  #requestCount = 0;
  #loadCount = 0;
  #listCount = 0;
  /** The entries of each folder that has been listed, once they are checked and paid for. */
  readonly #entries = new Map<string, FolderEntry[]>();
  /** The meter is charged only for the modules that are decoded, but this counts them all. */
  #bytesRead = 0;

  /** `importsOf` lists the imports of a Ryan module. It and the callbacks may throw a fault. */
  constructor(
    private readonly loader: AsyncLoader,
    readonly meter: Meter,
    private readonly importsOf: (program: Source) => Iterable<Request | GlobRequest>,
  ) {}

  /** Reads all that the program `name` might import, however indirectly. */
  async run(name: string, content: string | Uint8Array, signal?: AbortSignal): Promise<Answers> {
    this.#bytesRead += sizeOf(content);
    this.#pool.add(() => this.#attempt(() => this.#search(toSource(name, content, this.meter))));
    await this.#pool.run(signal);
    return this.#answers;
  }

  /** Adds a module to those that are read. Its path is written in `from`. */
  request(request: Request, from: Source): void {
    this.#withName(request.path, from, (name) => {
      if (request.isFile && isVariable(name)) return request.onAbsent?.();
      const deliver = (outcome: Outcome): void => this.#deliver(request, name, outcome);
      this.#once(this.#answers.contents, name, () => this.#load(name), deliver);
    });
  }

  /** Lists the folders that an evaluation would, and requests each file that matches. */
  #requestAll({ glob: text, requestFor }: GlobRequest, from: Source): void {
    if (!this.loader.list) return;
    this.meter.spend(text.length);
    const glob = new Glob(text, text, this.meter);
    const ownName = baseNameOf(importerOf(from) ?? "");
    const search = (visit: Visit, entries: FolderEntry[]): void => {
      const { keys, visits } = glob.search(visit, entries, this.meter);
      for (const key of keys) {
        // An evaluation resolves this name, to tell whether the match is the importer itself.
        if (baseNameOf(key) === ownName) this.#withName(asLiteralPath(ownName), from, () => {});
        this.request(requestFor(glob.pathOfFile(key)), from);
      }
      visits.forEach(enter);
    };
    const enter = (visit: Visit): void =>
      this.#withName(glob.pathOfFolder(visit), from, (name) => {
        this.#once(this.#answers.listings, name, () => this.#list(name), (outcome) => {
          if ("value" in outcome) search(visit, this.#entriesOf(name, outcome.value));
        });
      });
    enter(glob.start);
  }

  #list(name: string): unknown {
    if (++this.#listCount <= MAX_FOLDERS) return this.loader.list!(name);
    throw new Fault("limit", `too many folders: at most ${MAX_FOLDERS} are listed ahead`);
  }

  #entriesOf(name: string, answer: unknown): FolderEntry[] {
    if (!this.#entries.has(name)) {
      // This entry stays if the answer is malformed, so that it is not checked again.
      this.#entries.set(name, []);
      const listing = listFolder(name, name, { list: () => answer as FolderEntry[] });
      chargeListing(listing, this.meter);
      if (Array.isArray(listing)) this.#entries.set(name, listing);
    }
    return this.#entries.get(name)!;
  }

  /** Resolves a path that is written in `from`, and calls `next` unless that fails. */
  #withName(path: string, from: Source, next: (name: string) => void): void {
    if (path.length > MAX_PATH_LENGTH || from.secret && !isVariable(path)) return;
    this.#checkRoom();
    this.#requestCount++;
    const importer = importerOf(from);
    const { names } = this.#answers;
    if (!names.has(importer)) names.set(importer, new Map());
    const calls = names.get(importer)!;
    if (!calls.has(path)) this.meter.spend(STEPS.pathCharacter * path.length);
    this.#once(calls, path, () => this.#resolve(path, importer), (outcome) => {
      const name = "value" in outcome && outcome.value;
      if (typeof name !== "string") return;
      this.meter.chargeScan(name.length);
      next(name);
    });
  }

  #checkRoom(): void {
    if (this.#requestCount < MAX_REQUESTS) return;
    throw new Fault("limit", `too many imports: at most ${MAX_REQUESTS} are followed ahead`);
  }

  #search(program: Source): void {
    if (this.#programs.has(program)) return;
    this.#programs.add(program);
    for (const request of this.importsOf(program)) {
      if ("glob" in request) this.#attempt(() => this.#requestAll(request, program));
      else this.request(request, program);
    }
  }

  /** A fault only ends `work`, because an evaluation that gets that far will meet it again. */
  #attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      const { kind, message, help } = toFault(error);
      if (kind === "limit") this.#answers.limit ??= new Fault(kind, message, { help });
    }
  }

  /** Calls `ask` unless `calls` has `key` already, and hands the outcome to `next` in any case. */
  #once(
    calls: Map<string, Call>,
    key: string,
    ask: () => unknown,
    next: (outcome: Outcome) => void,
  ): void {
    const isNew = !calls.has(key);
    if (isNew) calls.set(key, { waiting: [] });
    const call = calls.get(key)!;
    const release = (): void => {
      for (const waiter of call.waiting.splice(0)) {
        this.#pool.add(() => this.#attempt(() => waiter(call.outcome!)));
      }
    };
    call.waiting.push(next);
    if (call.outcome) return release();
    if (!isNew) return;
    this.#pool.add(async () => {
      try {
        call.outcome = { value: await ask() };
      } catch (error) {
        call.outcome = { error };
      }
      release();
    });
  }

  #resolve(path: string, importer: string | undefined): unknown {
    const name = this.loader.resolve(path, importer);
    this.#answers.hasAsyncResolve ||= isThenable(name);
    return name;
  }

  async #load(name: string): Promise<unknown> {
    const { input } = this.meter.limits;
    if (this.#bytesRead > input) throw this.meter.exceeded("input");
    if (++this.#loadCount > MAX_MODULES) {
      throw new Fault("limit", `too many imports: at most ${MAX_MODULES} modules are read ahead`);
    }
    const answer = this.loader.load(name, input);
    const content = isThenable(answer) ? await answer : answer;
    const size = sizeOf(content);
    this.#bytesRead += size;
    // The loader may have cut such a module short, so not even a larger budget may have it.
    if (size > input) throw this.meter.exceeded("input");
    return content;
  }

  #deliver({ isProgram, onRead, onAbsent }: Request, name: string, outcome: Outcome): void {
    if ("error" in outcome) return outcome.error instanceof ImportsOff ? onAbsent?.() : undefined;
    if (outcome.value === undefined) return onAbsent?.();
    if (!isProgram && !onRead) return;
    this.#checkRoom();
    const source = this.#sourceOf(name, outcome.value);
    if (!source) return;
    if (isProgram) this.#search(source);
    onRead?.(source);
  }

  #sourceOf(name: string, content: unknown): Source | undefined {
    if (!this.#sources.has(name) && (typeof content === "string" || isBytes(content))) {
      // This entry stays if decoding fails, so that it is not tried again.
      this.#sources.set(name, undefined);
      this.#sources.set(name, toSource(name, content, this.meter));
    }
    return this.#sources.get(name);
  }
}

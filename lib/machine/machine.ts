export type Right = "read" | "write" | "env";

/** The signals that ask a process to end. */
export type Signal = "SIGHUP" | "SIGINT" | "SIGTERM";

export interface FileInfo {
  kind: "file" | "folder" | "link" | "other";
  size: number;
  /** The same under every name of one file. Some file systems have none. */
  identity: string | undefined;
  /** How many hard links it has. */
  names: number | null;
  /** Differs after any change. */
  times: string;
  mode: number | null;
  uid: number | null;
  gid: number | null;
}

export interface Readable {
  /** Gives 0 at the end. */
  read(into: Uint8Array): number;
  size?(): number;
}

export interface WritableFile {
  /** Gives how many bytes were taken. */
  write(bytes: Uint8Array): number;
  isPipe(): boolean;
  /** Whether this is the file at `path` too. It needs no right to read this one; in notice, `true`. */
  isAlso(path: string): boolean;
  close(): void;
}

export interface OutputStream {
  /** Writes each byte exactly once, and waits while a pipe is full. */
  write(bytes: Uint8Array): void;
  isTerminal(): boolean;
}

/**
 * The one door to files, variables, the terminal and the process. A failure is an error with the
 * system's `code`, such as `ENOENT`.
 */
export interface Machine {
  isWindows: boolean;
  args: string[];
  cwd(): string;
  exit(code: number): never;
  /** Lets the runtime store the code that it has compiled, so that the next start is faster. */
  keepCompiledCode(): Promise<void>;
  variable(name: string): string | undefined;

  /** Keeps a signal from ending the process, until the function that it gives is called. */
  catchSignal(signal: Signal, listener: () => void): () => void;
  /** Lets the event loop turn, which is when a caught signal reaches its listener. */
  deliverSignals(): Promise<void>;
  /** Ends the process by a signal that is no longer caught, so that its parent sees the cause. */
  raise(signal: Signal): void;
  /** A way to ask whether a process still runs, if it can be seen now. It never prompts. */
  probeOf(processId: number): (() => boolean) | undefined;

  /** Whether the runtime has permissions of its own, which `permission` reports. */
  enforcesPermissions: boolean;
  /** Never prompts. */
  permission(right: Right, target: string): "granted" | "prompt" | "denied";
  mayReadEverything(): boolean;
  /** Whether the command has been given a flag for this, which the runtime does not back. */
  isAskedInVain?(right: Right, target: string): boolean;
  /** For what is denied: whether that is by `--ignore-…`, which Deno reports as it does `--deny-…`. */
  isIgnored(right: "read" | "env", target: string): boolean;

  info(path: string, ofWhat: "link" | "target"): FileInfo;
  list(folder: string): { name: string; kind: FileInfo["kind"] }[];
  realPath(path: string): string;
  readLink(path: string): string;
  open(path: string): Readable & { close(): void };
  /** `new` must not exist, and gets `mode`. `existing` keeps its content, and `emptied` does not. */
  openToWrite(path: string, as: "new" | "existing" | "emptied", mode?: number): WritableFile;
  /** Makes its parents too. */
  makeFolder(path: string): void;
  rename(from: string, to: string): void;
  /** A file or an empty folder. */
  remove(path: string): void;
  setMode(path: string, mode: number): void;
  setOwner(path: string, uid: number | null, gid: number | null): void;

  stdin: Readable & { isTerminal(): boolean };
  stdout: OutputStream;
  stderr: OutputStream;
  /** Whether NO_COLOR is set. */
  noColor(): boolean;

  /** A `node:` module, fetched late because importing one slows every start of Deno. */
  builtinModule<Module>(name: `node:${string}`): Module;
  /** For libraries that take Node's streams. */
  nodeStreams(): { stdin: NodeJS.ReadStream; stdout: NodeJS.WriteStream };
  /** Loads a library while it is shown no variables and no arguments. */
  importInIsolation<Module>(load: () => Promise<Module>): Promise<Module>;
}

// The interface to the operating system, which deno.ts and node.ts implement.

export type PermissionKind = "read" | "write" | "env";

/** The signals that ask a process to end. */
export type Signal = "SIGHUP" | "SIGINT" | "SIGTERM";

export interface FileInfo {
  kind: "file" | "folder" | "link" | "other";
  size: number;
  /** The device and inode, which every name of one file shares. Some file systems provide none. */
  identity: string | undefined;
  /** How many hard links it has. */
  linkCount: number | null;
  /** The times of the last modification and status change, as a string to compare. */
  times: string;
  mode: number | null;
  uid: number | null;
  gid: number | null;
}

export interface Readable {
  /** Returns the number of bytes read, which is 0 at the end of the input. */
  read(into: Uint8Array): number;
  size?(): number;
}

export interface WritableFile {
  /** Returns the number of bytes written, which may be fewer than were given. */
  write(bytes: Uint8Array, position?: number): number;
  /** It is `undefined` for a pipe. */
  size(): number | undefined;
  truncate(size: number): void;
  /**
   * Whether this is the same file as the one at `path`. It needs no permission to read this file.
   * On Deno, it returns true if that cannot be determined.
   */
  isSameFileAs(path: string): boolean;
  close(): void;
}

export interface OutputStream {
  /** Writes each byte exactly once, and waits while a pipe is full. */
  write(bytes: Uint8Array): void;
  isTerminal(): boolean;
}

/**
 * All access to files, environment variables, the terminal and the process goes through this
 * interface. A method fails by throwing an error with the system's `code`, such as `ENOENT`.
 */
export interface Machine {
  isWindows: boolean;
  args: string[];
  processId: number;
  cwd(): string;
  exit(code: number): never;
  /** Lets the runtime store the code that it has compiled, so that the next start is faster. */
  saveCodeCache(): Promise<void>;
  variable(name: string): string | undefined;

  /** Keeps a signal from ending the process, until the returned function is called. */
  catchSignal(signal: Signal, listener: () => void): () => void;
  /** Lets the event loop turn, which is when a caught signal reaches its listener. */
  deliverSignals(): Promise<void>;
  /** Ends the process by a signal that is no longer caught, so that its parent sees the cause. */
  raise(signal: Signal): void;
  /**
   * Returns a function that tests whether a process still runs, or `undefined` if the process is
   * not visible now. It never prompts for permission.
   */
  livenessCheckFor(processId: number): (() => boolean) | undefined;

  /** Whether the runtime has permissions of its own, which `permission` reports. */
  enforcesPermissions: boolean;
  /** Queries a permission, and never prompts for it. */
  permission(kind: PermissionKind, target: string): "granted" | "prompt" | "denied";
  mayReadEverything(): boolean;
  /**
   * Whether the command was given an `--allow-` flag of this kind, although the runtime itself does
   * not grant access to `target`.
   */
  isFlagUnbackedByRuntime?(kind: PermissionKind, target: string): boolean;
  /**
   * Whether a denied target is blocked by an `--ignore-…` flag rather than by `--deny-…`. Deno's
   * permission query reports both as denied.
   */
  isIgnored(kind: "read" | "env", target: string): boolean;

  info(path: string, ofWhat: "link" | "target"): FileInfo;
  list(folder: string): { name: string; kind: FileInfo["kind"] }[];
  realPath(path: string): string;
  readLink(path: string): string;
  open(path: string): Readable & { close(): void };
  /**
   * Opens a file for writing. With `"new"`, it must not exist and is created with `mode`. With
   * `"existing"`, it must exist and keeps its content. With `"emptied"`, it is created or
   * truncated.
   */
  openToWrite(path: string, as: "new" | "existing" | "emptied", mode?: number): WritableFile;
  /**
   * Takes the system's lock on an existing file, which ends with the process at the latest. It gives
   * the function that releases it, or `undefined` if someone else holds it. Node has no such locks.
   */
  tryLock?(path: string): (() => void) | undefined;
  /** Creates a folder, and any of its parents that are missing. */
  makeFolder(path: string): void;
  rename(from: string, to: string): void;
  /** Removes a file or an empty folder. */
  remove(path: string): void;
  setMode(path: string, mode: number): void;
  setOwner(path: string, uid: number | null, gid: number | null): void;

  stdin: Readable & { isTerminal(): boolean };
  stdout: OutputStream;
  stderr: OutputStream;
  /** Whether NO_COLOR is set. */
  noColor(): boolean;

  /** Loads a `node:` module on demand, because a static import would slow every start of Deno. */
  builtinModule<Module>(name: `node:${string}`): Module;
  /** Standard input and output as Node streams, for the libraries that need those. */
  nodeStreams(): { stdin: NodeJS.ReadStream; stdout: NodeJS.WriteStream };
  /** Loads a library while `process.env` and `process.argv` are temporarily empty. */
  importInIsolation<Module>(load: () => Promise<Module>): Promise<Module>;
}

// Whether an output is one of the program's sources, under another name.

function attempt<T>(ask: () => T): T | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}

/** Knows the files that a program has read, by what they are rather than by their names. */
export class Sources {
  readonly #infos: { path: string; info: Deno.FileInfo }[];
  readonly #identities: Set<string>;

  constructor(paths: readonly string[]) {
    this.#infos = paths.flatMap((path) => {
      const info = attempt(() => Deno.statSync(path));
      return info?.isFile ? [{ path, info }] : [];
    });
    this.#identities = new Set(this.#infos.map(({ info }) => `${info.dev} ${info.ino}`));
  }

  include({ dev, ino }: Deno.FileInfo): boolean {
    return Boolean(ino) && this.#identities.has(`${dev} ${ino}`);
  }

  /**
   * For an output that may be written but not read, of which Deno tells only the size. A lock on a
   * source holds under all of its names. Where locks do not work, the same size is reason enough.
   */
  includeUnseen(output: Deno.FsFile, size: number): boolean {
    return this.#infos.some(({ path, info }) =>
      info.size === size && (attempt(() => sharesLock(path, output)) ?? true)
    );
  }
}

function sharesLock(source: string, output: Deno.FsFile): boolean {
  const input = Deno.openSync(source);
  try {
    if (!input.tryLockSync(false) || !output.tryLockSync(true)) return true;
    output.unlockSync();
    return false;
  } finally {
    input.close();
  }
}

// Finds the programs that import a file, however indirectly, whether or not they are open.
import { Meter } from "../../values/meter.ts";
import { importsIn } from "./imports.ts";
import { type RyanFiles, ryanFilesIn } from "./ryan_files.ts";
import type { Workspace } from "./workspace.ts";

/** What one Ryan file imports. */
interface Imports {
  /** The real paths of the files. */
  paths: string[];
  hasGlob: boolean;
}

/** Stands among the paths that some work has read if it has listed any folder. */
export const ANY_FOLDER = "";

export class Programs {
  /** The paths and globs of the `programs` setting. Without any, the programs are searched for. */
  #setting: string[] = [];
  #named: string[] | undefined;
  #files: RyanFiles | undefined;
  /** The imports of each Ryan file, by its real path. */
  readonly #imports = new Map<string, Imports>();
  /** The same edges the other way round. */
  #importers: Map<string, string[]> | undefined;

  constructor(private readonly workspace: Workspace) {}

  configure(setting: unknown): void {
    this.#setting = [setting].flat().filter((path) => typeof path === "string");
    this.forget();
  }

  /** To be told the paths that have changed, or nothing if anything may have. */
  forget(paths?: readonly string[]): void {
    this.#importers = undefined;
    for (const path of paths ?? []) this.#imports.delete(path);
    if (paths && !paths.includes(ANY_FOLDER)) return;
    this.#files = this.#named = undefined;
    for (const [path, { hasGlob }] of this.#imports) {
      if (hasGlob || !paths) this.#imports.delete(path);
    }
  }

  get isConfigured(): boolean {
    return this.#setting.length > 0;
  }

  /** Why some programs may not have been found. */
  get obstacle(): string | undefined {
    return this.#files?.obstacle;
  }

  /** The names of the programs that the setting lists. */
  get named(): string[] {
    const { workspace } = this;
    const named = this.#named ??
      workspace.anchors.flatMap((anchor) =>
        this.#setting.flatMap((path) => workspace.namesOf(path, /[*{]/.test(path), anchor))
      );
    if (!workspace.lacksFiles) this.#named = named;
    return named;
  }

  #importsOf(path: string, name: string, meter: Meter): string[] {
    const { workspace } = this;
    const known = this.#imports.get(path);
    if (known) return known.paths;
    const source = workspace.sourceNamed(name);
    const imports = importsIn(source?.text ?? "");
    const paths = imports
      .flatMap(({ path, isGlob }) => workspace.namesOf(path, isGlob, source!, meter))
      .map((name) => workspace.realPathOf(name));
    const hasGlob = imports.some(({ isGlob }) => isGlob);
    if (!workspace.lacksFiles) this.#imports.set(path, { paths, hasGlob });
    return paths;
  }

  #index(): { names: RyanFiles["names"]; importers: Map<string, string[]> } {
    const { workspace } = this;
    const files = this.#files ?? ryanFilesIn(workspace);
    if (!workspace.lacksFiles) this.#files = files;
    if (this.#importers) return { names: files.names, importers: this.#importers };
    const importers = new Map<string, string[]>();
    const meter = new Meter();
    for (const [path, name] of files.names) {
      for (const imported of this.#importsOf(path, name, meter)) {
        importers.get(imported)?.push(path) ?? importers.set(imported, [path]);
      }
    }
    if (!meter.canAfford(1)) files.obstacle ??= "the workspace's globs match too many files";
    if (!workspace.lacksFiles) this.#importers = importers;
    return { names: files.names, importers };
  }

  /**
   * The names of the programs that import any of some files, the nearest first. A program is a file
   * that the setting lists, or without that setting, one that only tests import.
   */
  importing(names: readonly string[]): string[] {
    const { workspace } = this;
    const index = this.#index();
    const named = new Set(this.named.map((name) => workspace.realPathOf(name)));
    const importersOf = (path: string): string[] => index.importers.get(path) ?? [];
    const reached = new Set(names.flatMap((name) => importersOf(workspace.realPathOf(name))));
    // The iteration takes in the paths that are added meanwhile.
    for (const path of reached) importersOf(path).forEach((importer) => reached.add(importer));
    const isProgram = (path: string): boolean =>
      this.isConfigured
        ? named.has(path)
        : importersOf(path).every((importer) => importer.endsWith("_test.ryan"));
    return [...reached].filter(isProgram).map((path) => index.names.get(path)!);
  }
}

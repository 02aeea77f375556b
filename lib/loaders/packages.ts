// Finds the file that `npm:PACKAGE/PATH` means, among the packages that are installed.
import { attempt, isMissing } from "../machine/errors.ts";
import type { Machine } from "../machine/machine.ts";
import { type Grant, LinkWalk } from "./grants.ts";
import { PackageNotFound } from "./loader.ts";
import { dirname, pathWithin, resolve } from "./paths.ts";

/** The names that npm accepts. None holds anything that a shell or a path would give a meaning. */
const PACKAGE_PATH = /^npm:((?:@\w[\w.-]*\/)?\w[\w.-]*)(?:\/(.*))?$/s;

const STAYS_INSIDE = "the path cannot leave the package";

function split(path: string): { name: string; file: string } {
  const [, name, file = ""] = PACKAGE_PATH.exec(path) ?? [];
  if (name) return { name, file };
  throw new Error(
    /^npm:(@[^/]+\/)?[^/@]+@/.test(path)
      ? "a package's version belongs in package.json, not in the import"
      : "`npm:` must be followed by a package and a file, as in npm:@acme/platform/app.ryan",
  );
}

/** It never queries a path outside the grant. */
export class Packages {
  /** `isUnrestricted` says whether the grant covers every path. */
  constructor(
    private readonly machine: Machine,
    private readonly grant: Grant,
    private readonly isUnrestricted: () => boolean,
  ) {}

  /**
   * The name of the module that `path` means in the file `importer`, or else in the working
   * directory. `literal` is what it would mean as a plain path. If the package is not installed,
   * the name is `path` itself.
   */
  resolve(path: string, literal: string, importer: string | undefined): string {
    if (attempt(() => this.#kindOf(this.#realPathOf(literal)))) return literal;
    const { name, file } = split(path);
    let folder = importer === undefined
      ? resolve()
      : dirname(attempt(() => this.#realPathOf(importer)) ?? importer);
    for (;; folder = dirname(folder)) {
      const root = this.#realPathOf(resolve(folder, "node_modules", name));
      if (this.#kindOf(root) === "folder") return this.#fileIn(root, file);
      if (folder === dirname(folder)) return path;
    }
  }

  /** The error for a name that `resolve` has left as it was. */
  notFound(path: string): PackageNotFound {
    const { name } = split(path);
    const install = `run \`npm install ${name}\`, \`pnpm add ${name}\` or, with ` +
      `\`nodeModulesDir\` in deno.json, \`deno add npm:${name}\``;
    return this.isUnrestricted()
      ? new PackageNotFound(`the package ${name} is not installed`, install)
      : new PackageNotFound(
        `the package ${name} is not installed in any node_modules that may be read`,
        `${install}; if it is installed, allow reading its node_modules`,
      );
  }

  #fileIn(root: string, file: string): string {
    const path = resolve(root, `./${file}`);
    const isInside = (path: string): boolean => pathWithin(root, path) !== undefined;
    if (!isInside(path)) throw new Error(STAYS_INSIDE);
    const covers = (path: string): boolean => isInside(path) && this.grant.covers(path);
    const refusal = (path: string): string =>
      isInside(path) ? this.grant.refusal(path) : STAYS_INSIDE;
    if (covers(path)) new LinkWalk(this.machine, { covers, refusal }).confine(path);
    return path;
  }

  /** Resolves the links below the granted folder. It throws if one leads out of the grant. */
  #realPathOf(path: string): string {
    const { machine, grant } = this;
    if (this.isUnrestricted()) return attempt(() => machine.realPath(path)) ?? path;
    return grant.covers(path) ? new LinkWalk(machine, grant).confine(path) : path;
  }

  #kindOf(path: string): string | undefined {
    try {
      return this.grant.covers(path) ? this.machine.info(path, "target").kind : undefined;
    } catch (error) {
      if (isMissing(error)) return undefined;
      throw error;
    }
  }
}

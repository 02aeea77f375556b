// Decides which paths may be read, words the refusals, and keeps symbolic links from leading
// outside what is allowed.
import { isMissing } from "../machine/errors.ts";
import type { Machine, PermissionKind } from "../machine/machine.ts";
import { PATHS, type Paths, pathWithin, resolve } from "./paths.ts";

/** Permission to read some paths, judged by their names alone. */
export interface Grant {
  covers(path: string): boolean;
  /** Why `path` is refused, and what would allow it. */
  refusal(path: string): string;
}

/**
 * Spells a Deno flag with its value, ready to paste into a shell. Deno has no escape for a comma,
 * so if the path holds one, the flag names the nearest folder whose path does not.
 */
export function flag(name: string, value: string): string {
  const listed = value.replace(/[^\\/]*,.*/s, "");
  if (listed === "") return `--${name}`;
  const isPlain = /^[\p{L}\p{N}_@%+=:./\\-]+$/u.test(listed);
  return `--${name}=${isPlain ? listed : `'${listed.replaceAll("'", "'\\''")}'`}`;
}

/**
 * The end of a message that says which `--deny-` or `--ignore-` flag blocks `target`, and how to
 * allow it.
 */
export function denial(name: PermissionKind, target: string, machine: Machine): string {
  const cause = `--${
    name !== "write" && machine.isIgnored(name, target) ? "ignore" : "deny"
  }-${name}`;
  return `is shut off by ${cause}; drop that or, since the narrower flag wins, add ${
    flag(`allow-${name}`, target)
  }`;
}

/**
 * Spells the flag that would allow access to `target`. If the user has passed such a flag to the
 * command but not to Deno, the text also says where it belongs.
 */
export function missingFlag(
  name: PermissionKind,
  target: string,
  machine: Machine,
  granted: string = target,
): string {
  const place = machine.isFlagUnbackedByRuntime?.(name, target)
    ? ' after "deno task install" or before cli.ts; as an argument, it only narrows what Deno allows'
    : "";
  return flag(`allow-${name}`, granted) + place;
}

export function runtimeGrant(machine: Machine): Grant {
  const state = (path: string): string => machine.permission("read", path);
  return {
    covers: (path) => state(path) === "granted",
    refusal: (path) =>
      state(path) === "denied"
        ? `${path} ${denial("read", path, machine)}`
        : `reading it needs ${missingFlag("read", path, machine)}`,
  };
}

export function listedGrant(paths: readonly string[], refusal?: string): Grant {
  const roots = paths.map((path) => resolve(path));
  return {
    covers: (path) => roots.some((root) => pathWithin(root, path) !== undefined),
    refusal: (path) => refusal ?? `${path} is not in the \`read\` list of systemLoader`,
  };
}

/** The most symbolic links that one path may lead through, as on Linux. */
const MAX_LINKS = 40;

/** Follows the symbolic links of one lookup. It never queries a path outside the grant. */
export class LinkWalk {
  #linksLeft = MAX_LINKS;

  constructor(readonly machine: Machine, readonly grant: Grant, readonly paths: Paths = PATHS) {}

  /**
   * Resolves `path` against `folder`. Links keep their names, except that `..` after a link leads
   * to the parent of the link's target.
   */
  resolve(folder: string, path: string): string {
    const { dirname, resolve, rootOf, sep } = this.paths;
    if (!path.includes("..")) return resolve(folder, path);
    const root = rootOf(path);
    const names = path.slice(root.length).split(sep === "/" ? "/" : /[\\/]/);
    let current = root ? resolve(folder, root) : folder;
    for (const name of names) {
      if (name !== "..") current = resolve(current, name);
      else {
        for (let target; (target = this.#follow(current));) current = target;
        current = dirname(current);
      }
    }
    return current;
  }

  /**
   * Returns a path to the same file that has no link below the granted folder, which may itself be
   * a link. It throws if a link leads outside the grant, whether or not its target exists.
   */
  confine(path: string): string {
    const { dirname, resolve, sep, within } = this.paths;
    let root = path;
    while (root !== dirname(root) && this.grant.covers(dirname(root))) root = dirname(root);
    const segments = within(root, path)!.split(sep).filter((segment) => segment !== "");
    let current = root;
    for (const [at, segment] of segments.entries()) {
      current = resolve(current, segment);
      const target = this.#follow(current);
      if (target) {
        return this.confine(this.#grantedName(resolve(target, ...segments.slice(at + 1)), root));
      }
    }
    return path;
  }

  /**
   * Returns a name for a link's target that the grant covers, or throws. If the granted folder is
   * itself a link, a target under its real path is renamed to lie under `root`.
   */
  #grantedName(path: string, root: string): string {
    if (this.grant.covers(path)) return path;
    const rest = this.paths.within(this.machine.realPath(root), path);
    const alias = rest === undefined ? path : this.paths.resolve(root, rest);
    if (this.grant.covers(alias)) return alias;
    throw new Error(`a link leads out of what may be read; ${this.grant.refusal(alias)}`);
  }

  #follow(path: string): string | undefined {
    if (!this.grant.covers(path)) return undefined;
    let target: string;
    try {
      if (this.machine.info(path, "link").kind !== "link") return undefined;
      target = this.machine.readLink(path);
    } catch (error) {
      if (isMissing(error)) return undefined;
      throw error;
    }
    if (this.#linksLeft-- === 0) throw new Error("it has too many levels of symbolic links");
    return this.resolve(this.paths.dirname(path), target);
  }
}

// Loaders that wrap another loader, to replace or to block some of its modules.
import { discardIfPromise } from "../values/host_values.ts";
import { prefixOf, withModules } from "./listings.ts";
import {
  asLiteralPath,
  type BoundedLoader,
  type FolderEntry,
  isVariable,
  type Loader,
} from "./loader.ts";
import { ImportsOff } from "./memory.ts";

/**
 * Replaces some of another loader's modules; `null` blocks one. A key is resolved as if a program
 * with no file name imported it. A folder lists the modules that are added to it, and not those
 * that are blocked.
 *
 * @example
 * ```ts
 * import { strictEqual, throws } from "node:assert";
 * import { fromStr, overrideLoader, systemLoader } from "@ryan-lang/ryan";
 *
 * const loader = overrideLoader(systemLoader(), { "env:STAGE": "test", "env:HOME": null });
 * strictEqual(fromStr('import "env:STAGE" as text', { loader }), "test");
 * throws(() => fromStr('import "env:HOME" as text', { loader }), { kind: "import" });
 * ```
 */
export function overrideLoader(base: Loader, overrides: Record<string, string | null>): Loader {
  const texts = new Map(
    Object.entries(overrides).map(([path, text]) => [base.resolve(path, undefined), text]),
  );
  const loader = intercept(base, (resolved) => {
    const text = texts.get(resolved);
    if (text === null) throw new Error("the host has blocked it");
    return text;
  });
  if (!base.list) return loader;
  const files = [...texts.keys()].filter((name) => texts.get(name) !== null && !isVariable(name));
  loader.list = (folder) => {
    try {
      const entries = listOnly(base, folder, (name) => texts.get(name) !== null);
      return afterListing(entries, (entries) => withModules(entries, folder, files));
    } catch (error) {
      const entries = error instanceof ImportsOff && withModules(undefined, folder, files);
      if (entries) return entries;
      throw error;
    }
  };
  return loader;
}

/**
 * Lets through only the modules of another loader whose resolved name `allow` accepts. It judges
 * names, not where links lead: to confine a program to a folder, use `systemLoader({ read })`.
 * Any folder may be listed, but shows only the files that `allow` accepts.
 *
 * @example
 * ```ts
 * import { strictEqual, throws } from "node:assert";
 * import { filterLoader, fromStr, memoryLoader } from "@ryan-lang/ryan";
 *
 * const all = memoryLoader({ "public/a.ryan": "1", "private/b.ryan": "2" });
 * const loader = filterLoader(all, (name) => name.startsWith("public/"));
 * strictEqual(fromStr('import "public/a.ryan"', { loader }), 1);
 * throws(() => fromStr('import "public/../private/b.ryan"', { loader }), { kind: "import" });
 * ```
 */
export function filterLoader(base: Loader, allow: (resolved: string) => boolean): Loader {
  function isAllowed(resolved: string): boolean {
    const allowed: unknown = allow(resolved);
    // An async predicate returns a promise, which is truthy but must not count as permission.
    return Boolean(allowed) && !discardIfPromise(allowed);
  }
  const loader = intercept(base, (resolved) => {
    if (!isAllowed(resolved)) throw new Error("the host does not allow it");
    return undefined;
  });
  if (base.list) loader.list = (folder) => listOnly(base, folder, isAllowed);
  return loader;
}

/** Lists a folder of `base`, without the files whose resolved name `keep` refuses. */
function listOnly(
  base: Loader,
  folder: string,
  keep: (resolved: string) => boolean,
): FolderEntry[] | undefined {
  const prefix = prefixOf(folder);
  const isKept = ({ name, kind }: FolderEntry): boolean =>
    kind === "folder" || keep(base.resolve(asLiteralPath(prefix + name), undefined));
  return afterListing(base.list!(folder), (entries) => entries?.filter(isKept));
}

type Listing = FolderEntry[] | undefined;

/** Changes a listing, even that of an asynchronous loader which is wrapped before `preload`. */
function afterListing(listing: Listing, change: (entries: Listing) => Listing): Listing {
  return listing instanceof Promise ? listing.then(change) as unknown as Listing : change(listing);
}

/**
 * Returns a loader that calls `before` for each module, and asks `base` only if that returns
 * `undefined`.
 */
export function intercept(
  base: BoundedLoader,
  before: (resolved: string) => string | undefined,
): BoundedLoader {
  return {
    resolve: (path, importer) => base.resolve(path, importer),
    load: (resolved, maxBytes) => before(resolved) ?? base.load(resolved, maxBytes),
    list: base.list?.bind(base),
  };
}

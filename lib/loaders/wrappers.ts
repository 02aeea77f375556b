// Loaders that wrap another loader, to replace or to block some of its modules.
import { discardIfPromise } from "../values/host_values.ts";
import type { BoundedLoader, Loader } from "./loader.ts";

/**
 * Replaces some of another loader's modules; `null` blocks one. A key is resolved as if a program
 * with no file name imported it.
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
  return intercept(base, (resolved) => {
    const text = texts.get(resolved);
    if (text === null) throw new Error("the host has blocked it");
    return text;
  });
}

/**
 * Lets through only the modules of another loader whose resolved name `allow` accepts. It judges
 * names, not where links lead: to confine a program to a folder, use `systemLoader({ read })`.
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
  return intercept(base, (resolved) => {
    const allowed: unknown = allow(resolved);
    // An async predicate returns a promise, which is truthy but must not count as permission.
    if (!allowed || discardIfPromise(allowed)) throw new Error("the host does not allow it");
    return undefined;
  });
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
  };
}

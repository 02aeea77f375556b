// `import "std:kubernetes"`, which needs no loader and no permission.
import type { BoundedLoader } from "../../loaders/loader.ts";
import { discardIfPromise } from "../../values/host_values.ts";
import { DEFAULT_LIMITS } from "../../values/meter.ts";
import type { Libraries } from "../runtime/libraries.ts";

const PREFIX = "std:";
const MODULES = ["kubernetes"];

export function isStandardPath(path: string): boolean {
  return path.startsWith(PREFIX) && MODULES.includes(path.slice(PREFIX.length));
}

/** For the name of a standard module's file, its path within `lib/std`. */
export function standardFileOf(name: string | undefined): string | undefined {
  const isStandard = name?.startsWith(PREFIX) && isStandardPath(name.replace(/\/\w+\.ryan$/, ""));
  return isStandard && name!.endsWith(".ryan") ? name!.slice(PREFIX.length) : undefined;
}

/** Adds the standard modules to a loader. If that has a module of the very same path, it wins. */
export function withStandardModules(loader: BoundedLoader, libraries: Libraries): BoundedLoader {
  /** What the loader has given for a standard path. It is kept, so that it is asked only once. */
  const given = new Map<string, string | Uint8Array>();

  function ownModule(path: string, importer: string | undefined): string | undefined {
    try {
      const name = loader.resolve(path, importer);
      if (discardIfPromise(name)) return undefined;
      const content = given.get(name) ?? loader.load(name, DEFAULT_LIMITS.input);
      if (content === undefined || discardIfPromise(content)) return undefined;
      given.set(name, content);
      return name;
    } catch {
      // Imports may be off or refused, which must not stand in the way of a standard module.
      return undefined;
    }
  }

  return {
    resolve(path, importer): string {
      if (standardFileOf(importer)) return importer!.replace(/\w+\.ryan$/, path);
      if (!isStandardPath(path)) return loader.resolve(path, importer);
      return ownModule(path, importer) ?? `${path}/main.ryan`;
    },
    load(name, maxBytes): ReturnType<BoundedLoader["load"]> {
      const file = standardFileOf(name);
      const content = file ? libraries.standard.standardSource(file) : given.get(name);
      given.delete(name);
      return content ?? loader.load(name, maxBytes);
    },
    list: loader.list && ((folder) => loader.list!(folder)),
  };
}

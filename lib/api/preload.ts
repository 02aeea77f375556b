import { Fault } from "../diagnostics/fault.ts";
import { refuseUnknownOptions } from "../diagnostics/misspelt_options.ts";
import { NO_FILE } from "../eval/modules/loading.ts";
import { LIBRARIES } from "../eval/runtime/loaded_libraries.ts";
import { asFilePath, type Loader } from "../loaders/loader.ts";
import { normalizePath } from "../loaders/memory.ts";
import { discardIfPromise } from "../values/host_values.ts";
import { type Limits, Meter } from "../values/meter.ts";
import { withDefaults } from "./options.ts";
import { PossibleImports } from "./possible_imports.ts";
import { type Answers, type AsyncLoader, type Outcome, ReadAhead } from "./read_ahead.ts";

/**
 * Reads all that a program might import from a loader whose methods may give promises, and gives a
 * synchronous loader of it. A module that fails is an error only if an evaluation reaches it.
 *
 * At most 16 loads run at a time, and none starts past `limits.input` or 10,000 modules. Importing
 * a module that was left unread is a `limit` error.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert";
 * import { fromStr, preload } from "@ryan-lang/ryan";
 *
 * const table = new Map([["base.ryan", "8000"]]);
 * const source = 'import "base.ryan" + 80';
 * const loader = await preload(source, {
 *   resolve: (path) => path,
 *   load: (name) => Promise.resolve(table.get(name)),
 * });
 * strictEqual(fromStr(source, { loader }), 8080);
 * ```
 *
 * @throws The reason of `signal` if it aborts, or a `TypeError` for a mistake in the arguments.
 */
export async function preload(
  source: string,
  loader: {
    /** As for a {@linkcode Loader}, or a promise of that. */
    resolve(path: string, importer: string | undefined): string | PromiseLike<string>;
    /** As for a {@linkcode Loader}, or a promise of that. */
    load(resolved: string): ReturnType<Loader["load"]> | PromiseLike<ReturnType<Loader["load"]>>;
    /** As for a {@linkcode Loader}, or a promise of that. */
    list?(
      folder: string,
    ): ReturnType<Required<Loader>["list"]> | PromiseLike<ReturnType<Required<Loader>["list"]>>;
  },
  options: {
    /** The module's name. Give the same one when you evaluate it. */
    filename?: string;
    /** The budget for reading and parsing all the modules together. */
    limits?: Limits;
    /** Stops the reading. Loads that have started are not waited for. */
    signal?: AbortSignal;
  } = {},
): Promise<Loader> {
  refuseUnknownOptions(options, ["filename", "limits", "signal"]);
  const { filename, limits, signal } = options;
  if (typeof source !== "string") throw new TypeError("the source of a program must be a string");
  if (typeof loader?.resolve !== "function" || typeof loader.load !== "function") {
    throw new TypeError("preload needs a loader with the methods `resolve` and `load`");
  }
  if (typeof (filename ?? "") !== "string") throw new TypeError("filename must be a string");
  if (signal && typeof signal.throwIfAborted !== "function") {
    throw new TypeError("signal must be an AbortSignal");
  }
  const meter = new Meter(withDefaults(limits));
  const reader: ReadAhead = new ReadAhead(loader, meter, (program) => imports.of(program));
  const imports = new PossibleImports(reader, LIBRARIES);
  const answers = await reader.run(filename ?? NO_FILE, source, signal);
  return loaderOf(answers, loader, source, filename);
}

/** Gives or throws what the loader did. An evaluation changes a fault, so it gets a copy. */
function replay<T>(outcome: Outcome): T {
  if ("value" in outcome) return outcome.value as T;
  throw outcome.error instanceof Fault ? outcome.error.copy() : outcome.error;
}

function leftUnread({ limit }: Answers): Fault {
  if (limit) {
    const notes = ["`preload` reached this limit before it had read this module"];
    return new Fault("limit", limit.message, { help: limit.help, notes });
  }
  return new Fault("limit", "`preload` has not read this module", {
    help: "give `preload` the same source and `filename` that you evaluate",
  });
}

/** A loader that repeats `answers`. For `fromPath`, it also serves the program itself. */
function loaderOf(
  answers: Answers,
  original: AsyncLoader,
  source: string,
  filename: string | undefined,
): Loader {
  const { names, contents, listings } = answers;
  const ownNames = new Set([filename]);

  // `fromPath` and `overrideLoader` resolve paths that no module has written, with no importer.
  function resolveAnew(path: string, importer: string | undefined): string {
    if (!answers.hasAsyncResolve) {
      const name = original.resolve(path, importer);
      if (!discardIfPromise(name)) return name as string;
    }
    if (importer !== undefined) throw leftUnread(answers);
    const name = [path, normalizePath(path)].find((name) =>
      contents.has(name) || ownNames.has(name)
    );
    const asImported = names.get(filename)?.get(path)?.outcome;
    return name ?? (asImported ? replay(asImported) : path);
  }

  return {
    resolve(path, importer) {
      const outcome = names.get(importer)?.get(path)?.outcome;
      const name = outcome ? replay<string>(outcome) : resolveAnew(path, importer);
      const isOwn = importer === undefined && filename && path === asFilePath(filename);
      if (isOwn) ownNames.add(name);
      return name;
    },
    load(name) {
      const outcome = contents.get(name)?.outcome;
      if (outcome) return replay(outcome);
      if (ownNames.has(name)) return source;
      throw leftUnread(answers);
    },
    list: original.list && ((folder) => {
      const outcome = listings.get(folder)?.outcome;
      if (outcome) return replay(outcome);
      throw leftUnread(answers);
    }),
  };
}

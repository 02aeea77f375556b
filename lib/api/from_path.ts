import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { hostFault } from "../diagnostics/fault.ts";
import { refuseMisspeltOptions } from "../diagnostics/misspelt_options.ts";
import { toRyanError } from "../diagnostics/ryan_error.ts";
import { quoted } from "../diagnostics/wording.ts";
import { loadSource } from "../eval/modules/loading.ts";
import type { Data } from "../formats/javascript/to_data.ts";
import { asFilePath } from "../loaders/loader.ts";
import { noImports } from "../loaders/memory.ts";
import { pathOfUrl } from "../loaders/paths.ts";
import { systemLoader } from "../loaders/system.ts";
import { evaluateToData } from "./evaluate.ts";
import { OPTION_NAMES, type Options } from "./options.ts";

function toConsole(diagnostic: Diagnostic): void {
  console.warn(String(diagnostic));
}

/**
 * Evaluates the program in a file. The loader reads that file as well as its imports, except that
 * with `noImports` the file still comes from the disk. Without `onWarning` and `onNotice`, what
 * they would hear goes to `console.warn`.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert";
 * import { fromPath } from "@ryan-lang/ryan";
 *
 * const defaults = fromPath<{ replicas: number }>("examples/services/defaults.ryan");
 * strictEqual(defaults.replicas, 2);
 * ```
 *
 * @throws {RyanError} For any error in the program, or a file that cannot be read.
 */
export function fromPath<T = Data>(path: string | URL, options: Options<T> = {}): T {
  refuseMisspeltOptions(options, OPTION_NAMES);
  const { loader = systemLoader() } = options;
  const entryLoader = loader === noImports ? systemLoader() : loader;
  const subject = `cannot read ${quoted(String(path), 200)}`;
  let name: string;
  try {
    const isUrl = typeof path !== "string" || path.startsWith("file://");
    name = entryLoader.resolve(
      isUrl ? pathOfUrl(new URL(String(path))) : asFilePath(path),
      undefined,
    );
  } catch (error) {
    throw toRyanError(hostFault("import", subject, error), String(path));
  }
  return evaluateToData(name, (meter) => loadSource(name, subject, entryLoader, meter), {
    ...options,
    loader,
    onWarning: (warning) => options.onWarning ? options.onWarning(warning) : toConsole(warning),
    onNotice: (notice) => options.onNotice ? options.onNotice(notice) : toConsole(notice),
  });
}

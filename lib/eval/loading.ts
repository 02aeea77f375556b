// Asks a loader for the name and the content of a module, and words what can go wrong.
import { Fault, hostFault } from "../diagnostics/fault.ts";
import type { Source } from "../diagnostics/source.ts";
import { toSource } from "../loaders/decode.ts";
import { type BoundedLoader, isVariable, variableName } from "../loaders/loader.ts";
import { ImportsOff } from "../loaders/memory.ts";
import { discardIfPromise, isBytes } from "../values/host_values.ts";
import type { Meter } from "../values/meter.ts";

/** The name of a program that has no file. */
export const NO_FILE = "<input>";

/** The name to give a loader as the importer. A program with no file has none. */
export function importerOf({ name }: Source): string | undefined {
  return name === NO_FILE ? undefined : name;
}

/**
 * The fault for a module that is not there, or for imports being off. A default hides it without a
 * warning, since that is what defaults are for.
 */
export class ModuleNotFound extends Fault {}

/** An asynchronous loader is the host's mistake, which no default of the program may hide. */
function refusePromise(answer: unknown, subject: string): void {
  if (!discardIfPromise(answer)) return;
  const message = `${subject}: the loader gave a promise, so it must go through \`preload\` first`;
  const help = "evaluation is synchronous; pass `await preload(source, loader)` as the loader";
  throw new Fault("import", message, { help, isFatal: true, quotesNothing: true });
}

/** The name of the module that `path` means in `from`. The message of a failure starts with `subject`. */
export function resolveName(
  path: string,
  from: Source,
  subject: string,
  loader: BoundedLoader,
): string {
  try {
    const name = loader.resolve(path, importerOf(from));
    if (typeof name === "string") return name;
    refusePromise(name, subject);
    throw new TypeError("the loader's `resolve` must return a string");
  } catch (error) {
    throw hostFault("import", subject, error);
  }
}

/** Reads a module through a loader. The message of a failure starts with `subject`. */
export function loadSource(
  name: string,
  subject: string,
  loader: BoundedLoader,
  meter: Meter,
): Source {
  let content: unknown;
  try {
    content = loader.load(name, meter.inputLeft);
  } catch (error) {
    if (!(error instanceof ImportsOff)) throw hostFault("import", subject, error);
    const help = "run without --hermetic, or give the API a `loader`";
    throw new ModuleNotFound("import", `${subject}: imports are off`, { help });
  }
  if (typeof content === "string" || isBytes(content)) {
    return toSource(name, content, meter);
  }
  if (content !== undefined) {
    refusePromise(content, subject);
    throw new Fault("import", `${subject}: the loader must return a string, bytes or undefined`);
  }
  if (isVariable(name)) {
    const help = `set it, or give a default: \`import "${name}" as text or "…"\``;
    throw new ModuleNotFound(
      "import",
      `${subject}: the variable ${variableName(name)} is not set`,
      {
        help,
      },
    );
  }
  throw new ModuleNotFound("import", `${subject}: there is no such file`, {
    notes: [`looked for ${name}`],
  });
}

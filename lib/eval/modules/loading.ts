// Asks a loader for the name and the content of a module, and words what can go wrong.
import { Fault, type FaultDetails, hostFault } from "../../diagnostics/fault.ts";
import type { Source } from "../../diagnostics/source.ts";
import { toSource } from "../../loaders/decode.ts";
import {
  type BoundedLoader,
  type FolderEntry,
  isVariable,
  PackageNotFound,
  variableName,
} from "../../loaders/loader.ts";
import { ImportsOff } from "../../loaders/memory.ts";
import { discardIfPromise, isBytes } from "../../values/host_values.ts";
import type { Meter } from "../../values/meter.ts";
import { BYTES, STEPS } from "../../values/prices.ts";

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

/** Why a module or a folder counts as absent, although its loader has thrown. */
interface Absence {
  reason: string;
  details: FaultDetails;
}

function absenceOf(error: unknown): Absence | undefined {
  if (error instanceof PackageNotFound) {
    return { reason: error.message, details: { help: error.help } };
  }
  const help = "run without --hermetic, or give the API a `loader`";
  return error instanceof ImportsOff ? { reason: "imports are off", details: { help } } : undefined;
}

/** The fault for what a loader's `load` has thrown. */
export function faultOfLoader(error: unknown, subject: string): Fault {
  const absence = absenceOf(error);
  return absence
    ? new ModuleNotFound("import", `${subject}: ${absence.reason}`, absence.details)
    : hostFault("import", subject, error);
}

function entryOf(given: unknown): FolderEntry {
  const { name, kind } = Object(given);
  if (typeof name !== "string" || /^\.{0,2}$|\//.test(name)) {
    throw new TypeError("the loader's `list` must give each entry a `name`, which is not a path");
  }
  if (kind === "file" || kind === "folder") return { name, kind };
  throw new TypeError('the loader\'s `list` must give each entry the `kind` "file" or "folder"');
}

/** The entries of a folder, or why it counts as absent. It suits any import that asks for it. */
export type Listing = FolderEntry[] | Absence;

/** Lists a folder through a loader. The message of a failure starts with `subject`. */
export function listFolder(
  name: string,
  subject: string,
  loader: Pick<BoundedLoader, "list">,
): Listing {
  if (!loader.list) {
    const help = "give the loader a `list` method, or import each module by its name";
    throw new Fault("import", `${subject}: the loader cannot list folders`, { help });
  }
  try {
    const entries: unknown = loader.list(name);
    if (Array.isArray(entries)) return Array.from(entries, entryOf);
    if (entries === undefined) {
      return { reason: "there is no such folder", details: { notes: [`looked for ${name}`] } };
    }
    refusePromise(entries, subject);
    throw new TypeError("the loader's `list` must return an array or undefined");
  } catch (error) {
    const absence = absenceOf(error);
    if (absence) return absence;
    throw hostFault("import", subject, error);
  }
}

/** It throws a `ModuleNotFound` if the folder is absent. */
export function entriesIn(listing: Listing, subject: string): FolderEntry[] {
  if (Array.isArray(listing)) return listing;
  throw new ModuleNotFound("import", `${subject}: ${listing.reason}`, listing.details);
}

export function chargeListing(listing: Listing, meter: Meter): void {
  if (!Array.isArray(listing)) return;
  meter.spend(STEPS.folderEntry * listing.length);
  meter.allocate(BYTES.container * listing.length);
  for (const { name } of listing) meter.chargeText(name.length);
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
    throw faultOfLoader(error, subject);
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

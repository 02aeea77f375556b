// `import all`: finds the files that a glob matches, and the import that reads each one.
import type { Source } from "../../diagnostics/source.ts";
import { quoted } from "../../diagnostics/wording.ts";
import { Glob } from "../../loaders/glob.ts";
import { asLiteralPath, type BoundedLoader } from "../../loaders/loader.ts";
import type { NodeOf } from "../../syntax/ast.ts";
import { importOfMatch, modulePathOf } from "../../syntax/import_options.ts";
import type { Meter } from "../../values/meter.ts";
import { STEPS } from "../../values/prices.ts";
import { compareTexts } from "../../values/text.ts";
import { absentAlternative, foreignGlobSyntax } from "../mistakes/glob_mistakes.ts";
import type { PlacedNotice } from "../mistakes/likely_mistakes.ts";
import {
  chargeListing,
  entriesIn,
  importerOf,
  listFolder,
  type Listing,
  resolveName,
} from "./loading.ts";

/** The loader as one module sees it. The message of a failure starts with `subject`. */
export interface Folders {
  resolve(path: string, subject: string): string;
  list(name: string, subject: string): Listing;
}

/** For a tool, which asks the loader each time. An evaluation remembers its listings instead. */
export function uncachedFolders(from: Source, loader: BoundedLoader, meter: Meter): Folders {
  return {
    resolve: (path, subject) => resolveName(path, from, subject, loader),
    list(name, subject): Listing {
      meter.spend(STEPS.import);
      const listing = listFolder(name, subject, loader);
      chargeListing(listing, meter);
      return listing;
    },
  };
}

/** A file that a glob matches. */
export interface Match {
  key: string;
  /** The import that would read this file alone. */
  node: NodeOf<"import">;
}

export function baseNameOf(path: string): string {
  return path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
}

/**
 * The matches of an `import all` in the module `from`, sorted by key. It throws a `ModuleNotFound`
 * only if the fixed folder is not there, or imports are off. `report` is told if the glob probably
 * misses files that it was meant to match.
 */
export function matchesOf(
  node: NodeOf<"import">,
  from: Source,
  folders: Folders,
  meter: Meter,
  report?: (notice: PlacedNotice) => void,
): Match[] {
  const text = modulePathOf(node);
  const subject = `cannot import all ${quoted(text, 200)}`;
  meter.spend(text.length);
  const glob = new Glob(text, subject, meter);
  const keys: string[] = [];
  const visits = [glob.start];
  const listed: string[] = [];
  const unlisted = new Set(node.fallback ? [] : glob.namedFolders);
  const reportIfAny = (notice: PlacedNotice | undefined): void => notice && report?.(notice);
  for (const visit of visits) {
    const path = glob.pathOfFolder(visit);
    const about = visit.prefix ? `${subject}: cannot list ${quoted(path, 200)}` : subject;
    const listing = folders.list(folders.resolve(path, about), about);
    if (visit.prefix && !Array.isArray(listing)) continue;
    if (Array.isArray(listing)) listed.push(path);
    else reportIfAny(foreignGlobSyntax(node, []));
    unlisted.delete(visit.prefix);
    const found = glob.search(visit, entriesIn(listing, about), meter);
    for (const key of found.keys) keys.push(key);
    for (const below of found.visits) visits.push(below);
  }
  const [absent] = unlisted;
  reportIfAny(
    foreignGlobSyntax(node, listed.concat(keys)) ??
      (absent ? absentAlternative(node, glob.pathOfFile(absent.slice(0, -1))) : undefined),
  );

  // The importer's name is the host's to choose, so it may be spelt otherwise than a resolved one.
  const ownName = baseNameOf(importerOf(from) ?? "");
  function isImporter(key: string): boolean {
    if (baseNameOf(key) !== ownName) return false;
    const name = folders.resolve(glob.pathOfFile(key), subject);
    return name === from.name || name === folders.resolve(asLiteralPath(ownName), subject);
  }

  // Each match reads the options and the pointer again.
  const writtenLength = (node.options ?? node.path).end - node.path.start;
  meter.spend(keys.length * Math.ceil(Math.log2(keys.length + 1)));
  return keys.filter((key) => !isImporter(key)).sort((a, b) => compareTexts(a, b, meter))
    .map((key) => {
      meter.chargeNode();
      meter.spend(writtenLength);
      return { key, node: importOfMatch(node, glob.pathOfFile(key)) };
    });
}

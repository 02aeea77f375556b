// Finds every file that the `$ref`s of a schema might lead to, for a host that must read them ahead.
import { Source } from "../../diagnostics/source.ts";
import { Dict } from "../../values/dict.ts";
import type { Meter } from "../../values/meter.ts";
import { isList, type Value } from "../../values/value.ts";
import { DEFAULT_DIALECT, type Dialect } from "./dialects.ts";
import type { SchemaFile, SchemaHost } from "./host.ts";
import { References, type Refs, retryPathOf } from "./references.ts";
import type { Schema } from "./schema.ts";

export interface FileFetcher {
  readonly meter: Meter;
  /** Reads the file at a path that is relative to `from`, and later calls at most one callback. */
  fetch(path: string, from: Source, use: (file: SchemaFile) => void, onAbsent?: () => void): void;
}

/**
 * The parts of a file whose `$ref` is more than a fragment. Data such as `examples` counts too,
 * since a pointer may lead anywhere.
 */
function referringPartsOf(root: Schema): Schema[] {
  const { meter } = root;
  const found: Schema[] = [];
  const indexes: number[] = [];
  function visit(value: Value): void {
    const parts = value instanceof Dict ? value.values : isList(value) ? value : undefined;
    if (!parts) return;
    meter.checkStack(indexes.length);
    meter.spend(parts.length);
    const reference = value instanceof Dict &&
      (value.get("$ref", meter) ?? value.get("$dynamicRef", meter));
    if (typeof reference === "string" && !reference.startsWith("#")) {
      meter.chargeList(indexes.length);
      found.push(indexes.reduce((part, at) => part.partAt(at), root));
    }
    parts.forEach((part, at) => {
      indexes.push(at);
      visit(part);
      indexes.pop();
    });
  }
  visit(root.value);
  return found;
}

function unused(): never {
  throw new Error("a search for files tests no value");
}

/** Fetches the files that `file` refers to, and theirs. The folders of `refs` are relative to `importer`. */
export function fetchReferencedFiles(
  file: SchemaFile,
  fetcher: FileFetcher,
  refs: Refs,
  importer: Source,
): void {
  const { meter } = fetcher;
  const host: SchemaHost = { meter, regex: unused, read: unused };
  const references = new References(file, host, refs, importer);
  const keyOf = ({ source }: SchemaFile, url?: string, dialect?: Dialect): string =>
    JSON.stringify([source.name, url, dialect?.draft]);
  const searched = new Set([keyOf(file, undefined, DEFAULT_DIALECT)]);

  // A file takes its URL and its draft from the first reference that a value reaches. That could be
  // any of them, so the file is searched once for each, as if it were another file.
  function searchAs(file: SchemaFile, url: string | undefined, dialect: Dialect | undefined): void {
    const key = keyOf(file, url, dialect);
    meter.chargeText(key.length);
    if (searched.has(key)) return;
    searched.add(key);
    const source = new Source(file.source.name, file.source.text);
    search(references.rootOf({ ...file, source }, url, dialect));
  }

  function search(root: Schema): void {
    for (const part of referringPartsOf(root)) {
      const target = references.fileMeantBy(part, part.text("$ref") ?? part.text("$dynamicRef")!);
      if (!target) continue;
      const { path, base, url } = target;
      const use = (file: SchemaFile): void => searchAs(file, url, part.dialect);
      fetcher.fetch(path, base, use, () => fetcher.fetch(retryPathOf(path), base, use));
    }
  }

  search(references.root);
}

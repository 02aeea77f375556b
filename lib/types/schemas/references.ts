// Finds what a `$ref` or a `#POINTER` leads to, in the same file or in another.
import { type Fault, toFault } from "../../diagnostics/fault.ts";
import type { Source } from "../../diagnostics/source.ts";
import { quoted } from "../../diagnostics/wording.ts";
import { Dict, Layout } from "../../values/dict.ts";
import { DEFAULT_DIALECT, type Dialect, dialectAt } from "./dialects.ts";
import { DynamicScope, RECURSIVE_ANCHOR } from "./dynamic_scope.ts";
import type { SchemaFile, SchemaHost } from "./host.ts";
import { Schema } from "./schema.ts";
import {
  decodePercents,
  folderOf,
  fragmentOf,
  isRelativePath,
  resolveUrl,
  urlOfModule,
  withoutFragment,
} from "./urls.ts";

/** The schemas of one file that have a URL or an anchor. The keys are metered, since they may be long. */
class Index {
  readonly #urls = new Layout();
  readonly #schemas: Schema[] = [];
  /** The dynamic anchors of each resource. */
  readonly dynamicAnchors = new Map<Schema, [string, Schema][]>();

  constructor(root: Schema) {
    for (const pending = [root]; pending.length > 0;) {
      const next = pending.pop()!;
      if (next.role === "schema") this.#addNamesOf(next);
      const values = next.value instanceof Dict ? next.value.values : next.value as [];
      root.meter.spend(next.partCount);
      for (let at = next.partCount - 1; at >= 0; at--) {
        const isContainer = values[at] instanceof Dict || Array.isArray(values[at]);
        if (isContainer && next.partAt(at).role !== "data") pending.push(next.partAt(at));
      }
    }
  }

  #addNamesOf(schema: Schema): void {
    const { resource } = schema;
    const isRecursive = resource === schema && schema.get("$recursiveAnchor") === true;
    const dynamic = isRecursive ? RECURSIVE_ANCHOR : schema.text("$dynamicAnchor") || undefined;
    if (dynamic !== undefined) {
      const all = this.dynamicAnchors;
      all.get(resource)?.push([dynamic, schema]) ?? all.set(resource, [[dynamic, schema]]);
    }
    const anchors = [
      fragmentOf(schema.id ?? ""),
      schema.text("$anchor"),
      schema.text("$dynamicAnchor"),
    ];
    const urls = anchors.flatMap((anchor) => anchor ? [`${schema.url}#${anchor}`] : []);
    for (const url of schema.resource === schema ? [schema.url, ...urls] : urls) {
      schema.meter.chargeText(url.length);
      if (this.#urls.find(url, schema.meter) >= 0) continue;
      this.#urls.append(url, schema.meter);
      this.#schemas.push(schema);
    }
  }

  get(url: string): Schema | undefined {
    return this.#schemas[this.#urls.find(url, this.#schemas[0].meter)];
  }
}

/** Where the reference of a schema is written. A dynamic reference is a schema of its own. */
export function referenceOf(from: Schema): Schema {
  return from.part("$ref") ?? from;
}

/** Why a reference leads nowhere. */
export interface DeadEnd {
  reason: string;
  help?: string;
}

export type Refs = readonly (readonly [prefix: string, folder: string])[];

/** A file that a reference means, at a path that is relative to `base`. */
interface FileTarget {
  path: string;
  base: Source;
  /** The URL that it stands for, if `refs` has led to it. */
  url: string | undefined;
}

/** The path to try when there is no file at `path`. */
export function retryPathOf(path: string): string {
  return `${path}.json`;
}

/** The files that one import has reached, and the references between them. */
export class References {
  /** The imported file. */
  readonly root: Schema;
  readonly #roots = new Map<Source, Schema>();
  readonly #indexes = new Map<Source, Index>();
  readonly #hasDynamicAnchors = new Map<Source, boolean>();
  readonly emptyScope: DynamicScope = new DynamicScope();

  /** The folders of `refs` are relative to `importer`. */
  constructor(
    file: SchemaFile,
    private readonly host: SchemaHost,
    private readonly refs: Refs,
    private readonly importer: Source,
    dialect: Dialect = DEFAULT_DIALECT,
  ) {
    this.root = this.rootOf(file, undefined, dialect);
  }

  /** The whole of a file, as a schema. `url` and `dialect` count only the first time. */
  rootOf(file: SchemaFile, url: string | undefined, dialect: Dialect | undefined): Schema {
    const { source, value } = file;
    if (!this.#roots.has(source)) {
      const document = { file, host: this.host, references: this };
      const context = { url: url ?? urlOfModule(source.name), dialect };
      this.#roots.set(source, new Schema(document, value, context));
    }
    return this.#roots.get(source)!;
  }

  #indexAround({ document: { file: { source } } }: Schema): Index {
    if (!this.#indexes.has(source)) this.#indexes.set(source, new Index(this.#roots.get(source)!));
    return this.#indexes.get(source)!;
  }

  /** A quick test of the file around a schema, so that most files are never indexed for it. */
  hasDynamicAnchors({ document: { file: { source } } }: Schema): boolean {
    const known = this.#hasDynamicAnchors;
    if (!known.has(source)) known.set(source, /\$(dynamic|recursive)Anchor/.test(source.text));
    return known.get(source)!;
  }

  /** The resource around a schema as it is written, and not a copy for some dynamic scope. */
  originalResourceOf(schema: Schema): Schema {
    const { resource, document: { file: { source } } } = schema;
    if (!resource.parent) return this.#roots.get(source) ?? resource;
    return resource.isInCopy && this.#indexAround(schema).get(resource.url) || resource;
  }

  dynamicAnchorsOf(resource: Schema): [string, Schema][] {
    return this.#indexAround(resource).dynamicAnchors.get(resource) ?? [];
  }

  /** The part of a resource that a JSON pointer or the name of an anchor selects. */
  select(resource: Schema, fragment: string): Schema | DeadEnd {
    if (fragment !== "" && !fragment.startsWith("/")) {
      return this.#indexAround(resource).get(`${resource.url}#${fragment}`) ?? {
        reason: `there is no anchor ${quoted(fragment)}`,
        help: "a pointer starts with a slash, as in `#/definitions/name`",
      };
    }
    let part = resource;
    for (const token of fragment.split("/").slice(1)) {
      const key = token.replaceAll("~1", "/").replaceAll("~0", "~");
      const isIndex = Array.isArray(part.value) && /^(0|[1-9]\d*)$/.test(key) &&
        Number(key) < part.partCount;
      const next = isIndex ? part.partAt(Number(key)) : part.part(key);
      if (!next) {
        const meant = part.value instanceof Dict
          ? part.meter.closest(key, part.value.keys)
          : undefined;
        const help = meant && `did you mean ${quoted(meant)}?`;
        return { reason: `there is no key ${quoted(key, 200)}`, help };
      }
      part = next;
    }
    return part;
  }

  /**
   * What a reference leads to. `from` is a schema with a `$ref`, or the value of a dynamic reference.
   * It gives `undefined` for a dialect's meta-schema, or a part of one.
   */
  follow(from: Schema, reference: string): Schema | undefined {
    from.meter.chargeSlowScan(reference.length);
    const [address, fragment] = [withoutFragment(reference), fragmentOf(reference)];
    const url = address === "" ? from.url : resolveUrl(address, from.url, from.meter);
    const resource = address === ""
      ? this.originalResourceOf(from)
      : this.#resourceAt(url, reference, from);
    const target = resource instanceof Schema ? this.select(resource, fragment) : resource;
    if (target === undefined) return undefined;
    if (!(target instanceof Schema)) {
      const message = `cannot follow the reference ${quoted(reference, 200)}: ${target.reason}`;
      throw referenceOf(from).fault("import", message, { help: target.help });
    }
    // A dynamic reference is an ordinary one, unless its target has the very anchor that it names.
    const isDynamic = typeof from.value === "string" &&
      (from.step === "$recursiveRef"
        ? target.get("$recursiveAnchor") === true
        : target.text("$dynamicAnchor") === fragment);
    return from.scope.reach(isDynamic && from.scope.anchors.get(fragment) || target);
  }

  /** Ryan has no copy of a meta-schema, so it reads one only for a pointer, if `refs` gives it. */
  #isUnread(url: string, reference: string): boolean {
    return dialectAt(url) !== undefined && !(fragmentOf(reference) && this.#pathByRefs(url));
  }

  #resourceAt(
    url: string | undefined,
    reference: string,
    from: Schema,
  ): Schema | DeadEnd | undefined {
    const known = url && this.#knownAt(url, from);
    if (known) return known;
    if (url && this.#isUnread(url, reference)) return undefined;
    const address = withoutFragment(reference);
    const target = this.#fileAt(url, address, from);
    const file = target && this.#read(target.path, target.base, from);
    if (file) return this.rootOf(file, target.url, from.dialect);
    if (url && dialectAt(url)) return undefined;
    const { path, url: mapped } = target ?? {};
    const prefix = url && !url.startsWith("file:") ? folderOf(url) || url : undefined;
    return {
      reason: path ? `there is no file ${quoted(path, 200)}` : "nothing is ever downloaded",
      help: prefix && !mapped
        ? this.host.refsHelp?.(prefix) ??
          `save the file in a folder, and import with \`as schema {refs: {${
            quoted(prefix, 200)
          }: "FOLDER/"}}\``
        : undefined,
    };
  }

  /** The file that `follow` would read for a reference, if it would read one. */
  fileMeantBy(from: Schema, reference: string): FileTarget | undefined {
    from.meter.chargeSlowScan(reference.length);
    const address = withoutFragment(reference);
    if (address === "") return undefined;
    const url = resolveUrl(address, from.url, from.meter);
    if (url && (this.#knownAt(url, from) || this.#isUnread(url, reference))) return undefined;
    return this.#fileAt(url, address, from);
  }

  #knownAt(url: string, from: Schema): Schema | undefined {
    return this.#indexAround(from).get(url) ?? this.#indexAround(this.root).get(url);
  }

  #fileAt(url: string | undefined, address: string, from: Schema): FileTarget | undefined {
    const mapped = url && this.#pathByRefs(url);
    if (mapped) return { path: mapped, base: this.importer, url };
    const { source } = from.document.file;
    const path = nearbyPathOf(url, address, from, this.#roots.get(source)!);
    return path ? { path, base: source, url: undefined } : undefined;
  }

  #pathByRefs(url: string): string | undefined {
    let best: Refs[number] | undefined;
    for (const entry of this.refs) {
      this.host.meter.spend(1 + (entry[0].length >>> 4));
      if (url.startsWith(entry[0]) && entry[0].length >= (best?.[0].length ?? 0)) best = entry;
    }
    if (!best) return undefined;
    const [prefix, folder] = best;
    const rest = decodePercents(url.slice(prefix.length)).replace(/^\//, "");
    return rest === "" ? folder : `${(folder || ".").replace(/\/$/, "")}/${rest}`;
  }

  #read(path: string, base: Source, from: Schema): SchemaFile | undefined {
    try {
      return this.host.read(path, base) ?? this.host.read(retryPathOf(path), base);
    } catch (error) {
      const place = referenceOf(from).placeOf();
      const fault: Fault = toFault(error);
      throw fault.through(`in the reference to ${quoted(path)}`, place.source, place);
    }
  }
}

/** The path of the file that a reference means, relative to the file `root` that has it. */
function nearbyPathOf(
  url: string | undefined,
  address: string,
  from: Schema,
  root: Schema,
): string | undefined {
  const folder = folderOf(root.url);
  const isRelative = isRelativePath(address);
  const isInFolder = folder !== "" && url?.startsWith(folder);
  // A URL drops the `..` that lead above its root, so a path is used as written where it can be.
  const path = isInFolder && !(isRelative && from.resource === root)
    ? url!.slice(folder.length)
    : isRelative
    ? address
    : undefined;
  return path && decodePercents(path);
}

// Where a part of an imported data file is written. Reading a file keeps no places, so a site is
// only a path until its place is needed. The file is then outlined, once.
import { type Place, WHOLE_MODULE } from "../diagnostics/fault.ts";
import { Source, type Span } from "../diagnostics/source.ts";
import { entryOf, type Outline, type OutlineEntry } from "../formats/common/outline.ts";
import { outlineJsonMetered } from "../formats/json/outline.ts";
import { type DataFormat, FORMATS, type Reading } from "../formats/table.ts";
import type { Origin } from "./origin.ts";

export class DataFile {
  #root: Outline | undefined;
  /** The entries of each mapping by their keys, so that placing all of them takes linear time. */
  readonly #indexes = new Map<Outline, Map<string, OutlineEntry[]>>();

  /** `isStream` tells that the file's value is the list of its documents. */
  constructor(
    readonly source: Source,
    readonly format: DataFormat,
    private readonly isStream: boolean,
    private readonly reading: Reading,
  ) {}

  get isJson(): boolean {
    return this.format === "json" || this.format === "jsonc";
  }

  get root(): Outline {
    if (this.#root) return this.#root;
    const { source, reading } = this;
    const { documents } = this.isJson
      ? outlineJsonMetered(source, reading.meter)
      : FORMATS[this.format].outline(source, reading);
    const whole = { ...WHOLE_MODULE, items: documents };
    return this.#root = this.isStream ? whole : documents[0] ?? whole;
  }

  /** The entries that a mapping has for a key. The last is the one that counts. */
  entriesOf(mapping: Outline, key: string): OutlineEntry[] {
    const { meter } = this.reading;
    const { entries = [] } = mapping;
    if (!this.#indexes.has(mapping)) {
      meter.chargeList(entries.length);
      const index = new Map<string, OutlineEntry[]>();
      for (const entry of entries.filter(({ merges }) => !merges)) {
        meter.chargeScan(entry.key.length);
        index.get(entry.key)?.push(entry) ?? index.set(entry.key, [entry]);
      }
      this.#indexes.set(mapping, index);
    }
    const own = this.#indexes.get(mapping)!.get(key);
    if (own) return own;
    const searched = new Set<Outline>();
    const merged = entryOf(mapping, key, searched);
    for (const { entries = [] } of searched) meter.chargeScan(entries.length);
    return merged ? [merged] : [];
  }
}

/** A value as it is written, and the entries that have its key. */
interface Found {
  outline: Outline;
  entries: OutlineEntry[];
}

/** A part of some data that was not written in Ryan. Its parts get their sites when they are reached. */
export abstract class PartSite {
  #parts: Origin[] | undefined;
  #keys: Origin[] | undefined;

  abstract readonly source: Source;
  abstract readonly place: Place;
  abstract child(step: string | number, role: "key" | "value"): PartSite;

  /** The origins of the parts that have been asked for, so that each has only one. */
  get parts(): Origin[] {
    return this.#parts ??= [];
  }

  get keys(): Origin[] {
    return this.#keys ??= [];
  }
}

export class DataSite extends PartSite {
  #found: Found | undefined;

  /** Without a parent, it is the site of the whole file. */
  constructor(
    readonly file: DataFile,
    private readonly parent?: DataSite,
    private readonly step?: string | number,
    private readonly role: "key" | "value" = "value",
  ) {
    super();
  }

  get source(): Source {
    return this.file.source;
  }

  child(step: string | number, role: "key" | "value"): DataSite {
    return new DataSite(this.file, this, step, role);
  }

  #find(): Found {
    const { file, parent, step } = this;
    if (this.#found) return this.#found;
    if (!parent) return this.#found = { outline: file.root, entries: [] };
    const around = parent.#find().outline;
    const entries = typeof step === "string" ? file.entriesOf(around, step) : [];
    const outline = entries.at(-1)?.value ?? around.items?.[step as number] ?? around;
    return this.#found = { outline: outline.aliasOf ?? outline, entries };
  }

  /** A block of YAML or a table of TOML has no bracket to point at, so its key stands for it. */
  get place(): Place {
    const { source } = this;
    const { outline, entries } = this.#find();
    const isBlock = outline.items || outline.entries
      ? !/[[{]/.test(source.text[outline.start] ?? "")
      : outline.end === outline.start;
    const key = entries.at(-1)?.keySpan;
    const isOwnKey = this.role === "key" || (isBlock && !entries.at(-1)?.value.aliasOf);
    const { start, end } = isOwnKey && key ? key : outline;
    return { source, start, end };
  }

  /** The values of the same key that JSON has earlier in the dict, the latest first. */
  get repeats(): Span[] {
    return this.file.isJson && this.role === "value"
      ? this.#find().entries.slice(0, -1).reverse().map(({ value }) => value)
      : [];
  }
}

const INPUT = new Source("the input", "");

/** A part of a compiled program's input. It has no file, and its place is only its path. */
export class InputSite extends PartSite {
  constructor(private readonly outer?: InputSite, private readonly lastStep?: string | number) {
    super();
  }

  get source(): Source {
    return INPUT;
  }

  child(step: string | number): InputSite {
    return new InputSite(this, step);
  }

  get place(): Place {
    const inputPath = this.outer ? [...this.outer.place.inputPath!, this.lastStep!] : [];
    return { source: INPUT, ...WHOLE_MODULE, inputPath };
  }
}

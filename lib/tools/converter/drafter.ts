import type { Span } from "../../diagnostics/source.ts";
import type { Outline, OutlineEntry } from "../../formats/common/outline.ts";
import { RESERVED_WORDS } from "../../syntax/words.ts";
import { Dict } from "../../values/dict.ts";
import type { Meter } from "../../values/meter.ts";
import { type Float, isList, type List, type Value } from "../../values/value.ts";
import { type Collection, collectionOf, type Draft, type Member, memberOf } from "./draft.ts";
import type { Lines } from "./lines.ts";
import { JOIN, joinedText } from "./long_texts.ts";
import { BYTES, STEPS } from "./prices.ts";
import { quotedText, spellKey, spellNumber, spellText } from "./spelling.ts";

/** The built-ins that the generated code calls, which a `let` must not shadow. */
const CALLED_BUILTINS = ["omit", "trim_end"];

/**
 * A long text that is nested deeper than this is not split. The indentation alone fills the line,
 * and the extra nesting could exceed the depth limit.
 */
const MAX_JOINED_DEPTH = 25;

/** A mapping that a `<<` takes its keys from. */
interface Merged {
  start: number;
  draft: Draft;
  dict: Dict;
}

/**
 * Builds drafts by walking a value together with its outline. The value says what to write, and the
 * outline says how the data file laid it out.
 */
export class Drafter {
  /** The drafts that become `let` bindings. Each comes after those that it uses. */
  readonly named: Draft[] = [];
  hasTags = false;
  #joins = false;
  #depth = 0;
  readonly #names = new Map<Outline, string>();
  /** For each name that is taken, the last number that was appended to it to make a new name. */
  readonly #taken: Map<string, number>;

  /** `merges` has the values of the `<<` keys of each dict. No `let` gets a name in `avoided`. */
  constructor(
    private readonly lines: Lines,
    private readonly merges: ReadonlyMap<Dict, List>,
    private readonly meter: Meter,
    avoided: readonly string[],
  ) {
    this.#taken = new Map(
      [...RESERVED_WORDS, ...CALLED_BUILTINS, ...avoided].map((name) => [name, 1]),
    );
  }

  /** Whether the code both calls `join` for a long text and has a `let` that shadows it. */
  get shadowsJoin(): boolean {
    return this.#joins && this.named.some(({ name }) => name === JOIN);
  }

  draft(value: Value, outline: Outline): Draft {
    const { anchor, aliasOf } = outline;
    const name = aliasOf && this.#names.get(aliasOf);
    if (name) return this.#atom(outline, name);
    this.#depth++;
    const draft = this.#unnamed(value, outline);
    this.#depth--;
    if (anchor) {
      this.#names.set(outline, draft.name = this.#newName(anchor));
      this.named.push(draft);
    }
    return draft;
  }

  #atom({ start, end }: Span, code: string): Draft {
    this.meter.allocate(BYTES.value);
    this.meter.spend(STEPS.value);
    return { start, end, code: this.#charged(code) };
  }

  /**
   * Charges for a piece of code and returns it. A YAML alias can repeat a long name, key or text
   * without the reader having paid for each copy.
   */
  #charged(code: string): string {
    this.meter.chargeSlowScan(code.length);
    this.meter.allocate(BYTES.character * code.length);
    return code;
  }

  #newName(anchor: string): string {
    const stem = anchor.replace(/\W+/g, "_").replace(/^_*$|^(?=\d)/, "anchor");
    let name = stem;
    while (this.#taken.has(name)) {
      const number = this.#taken.get(stem)! + 1;
      this.#taken.set(stem, number);
      name = `${stem}_${number}`;
    }
    this.#taken.set(name, 1);
    return name;
  }

  #unnamed(value: Value, outline: Outline): Draft {
    const { items, entries, aliasOf } = outline;
    // An anchor has no `let` if it is on a key, or on an empty list after `<<`.
    if (aliasOf) return this.#atom(outline, isList(value) ? "[]" : this.#scalar(value, aliasOf));
    if (!(value instanceof Dict || isList(value))) {
      return this.#atom(outline, this.#scalar(value, outline));
    }
    this.meter.allocate(BYTES.value + BYTES.collection);
    this.meter.spend(STEPS.value);
    if (outline.isTag) this.hasTags = true;
    if (value instanceof Dict) {
      // `slice` drops the array's spare capacity, which would be most of a small dict's memory.
      return collectionOf(
        outline,
        "{}",
        this.#formOf(outline),
        this.#entries(value, entries!).slice(),
      );
    }
    const members = items!.map((item, at) =>
      memberOf(this.#itemStart(outline, at), "", this.draft(value[at], item))
    );
    return collectionOf(outline, "[]", this.#formOf(outline), members);
  }

  #scalar(value: Value, { start, end }: Span): string {
    if (value === null || typeof value === "boolean") return String(value);
    const { lines, meter } = this;
    const written = lines.text.slice(start, end);
    meter.chargeScan(written.length);
    if (typeof value !== "string") return spellNumber(value as Float, written);
    const code = spellText(value, lines.columnOf(start) === 0 || !lines.onSameLine(start, end));
    const joined = this.#depth <= MAX_JOINED_DEPTH && joinedText(value, code, written, meter);
    if (joined) this.#joins = true;
    return joined || code;
  }

  #formOf({ start, items, entries }: Outline): Collection["form"] {
    const opener = this.lines.text[start];
    if (opener === (items ? "[" : "{")) return "bracketed";
    return opener === "!" && entries?.[0].key[0] === "!" ? "tagged" : "block";
  }

  /**
   * Where an item of a list starts. In YAML's block style that is its `-`, which is in the same
   * column as the first item's.
   */
  #itemStart(list: Outline, at: number): number {
    const { lines, lines: { text } } = this;
    const { start } = list.items![at];
    if (text[list.start] !== "-") return start;
    if (at === 0) return list.start;
    const column = lines.columnOf(list.start);
    const floor = lines.lineOf(list.items![at - 1].start);
    for (let line = lines.lineOf(start); line >= floor; line--) {
      const dash = lines.startOf(line) + column;
      if (dash < start && text[dash] === "-" && lines.startsLine(dash)) return dash;
    }
    return start;
  }

  #entries(dict: Dict, entries: OutlineEntry[]): Member[] {
    // JSON may repeat a key. The key then keeps its first position, and gets its last value.
    const written = new Map(entries.flatMap((entry) => entry.merges ? [] : [[entry.key, entry]]));
    const merges = (this.merges.get(dict) ?? []).values();
    const placed = new Set<string>();
    const pending = new Set(written.keys());
    return entries.flatMap((entry) => {
      if (!entry.merges) {
        if (!pending.delete(entry.key)) return [];
        placed.add(entry.key);
        const { key, keySpan, value } = written.get(entry.key)!;
        const draft = this.draft(dict.get(key, this.meter)!, value);
        return memberOf(keySpan.start, this.#charged(`${spellKey(key)}: `), draft);
      }
      return this.#merged(merges.next().value!, entry).map(({ start, draft, dict: source }) => {
        // In Ryan a spread overrides the keys before it, but in YAML a merged mapping does not, so
        // those keys are omitted from the spread.
        const lost = source.keys.filter((key, at) =>
          placed.has(key) && !pending.has(key) && dict.get(key, this.meter) !== source.values[at]
        );
        for (const key of source.keys) placed.add(key);
        const keys = lost.map((key) => this.#charged(quotedText(key)));
        const suffix = lost.length > 0 ? ` |> omit [${keys.join(", ")}]` : "";
        return memberOf(start, "...", draft, suffix);
      });
    });
  }

  #merged(value: Value, { keySpan: { start }, value: outline }: OutlineEntry): Merged[] {
    if (!isList(value)) return [{ start, draft: this.draft(value, outline), dict: value as Dict }];
    const isNamed = value.length > 0 && (outline.anchor || outline.aliasOf);
    const list = isNamed ? this.draft(value, outline) : undefined;
    const name = list && this.#names.get(outline.aliasOf ?? outline);
    return value.map((dict, at) => ({
      start: at === 0 || name ? start : outline.items![at].start,
      draft: name
        ? this.#atom({ start, end: outline.end }, `${name}[${at}]`)
        : this.draft(dict, outline.items![at]),
      dict: dict as Dict,
    }));
  }
}

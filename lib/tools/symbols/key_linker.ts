// Fills the groups of one key from the analysis of one module. Wherever two values meet, such as a
// dict and its type, it goes through both side by side and joins the places of the key.
import { Analysis } from "../../analysis/analysis.ts";
import { isData } from "../../analysis/constants.ts";
import {
  type Closure,
  type DictFact,
  type Fact,
  isUnknown,
  type ListFact,
  NEVER,
  type ParsedModule,
  typed,
  UNKNOWN,
  UNREAD,
} from "../../analysis/facts.ts";
import type { Files } from "../../analysis/files.ts";
import { mayFit } from "../../analysis/may_fit.ts";
import { dictsIn, listsIn, optionsOf } from "../../analysis/options.ts";
import { originalsOf } from "../../analysis/parts.ts";
import { PatternType, testedBy } from "../../analysis/pattern_type.ts";
import type { Observer } from "../../analysis/walker.ts";
import type { Place } from "../../diagnostics/fault.ts";
import type { Source } from "../../diagnostics/source.ts";
import type { AnyNode, NodeOf } from "../../syntax/ast.ts";
import { nodesIn } from "../../syntax/walk.ts";
import type { Type } from "../../types/type.ts";
import type { Meter } from "../../values/meter.ts";
import { TEST_KEYS } from "../tester/forms.ts";
import type { KeyGroups, Mark } from "./key_groups.ts";

const MIN_WORK = 50_000;

function isImported(fact: Fact): boolean {
  return fact.kind === "typed" && fact.type.shape.kind === "imported";
}

function hasComputedKeys(node: AnyNode): boolean {
  return node.kind === "dictFor" ||
    (node.kind === "dict" && node.entries.some(({ kind }) => kind === "computedEntry"));
}

export class KeyLinker {
  /** The module itself, and the files that have been analysed for it. */
  readonly sources: Source[] = [];
  /** Whether some work was too costly, so that the groups may be incomplete. */
  hasGivenUp = false;
  /** Facts are only noted while the analysis runs, since taking them apart would disturb it. */
  readonly #pending: { work(): void; isHypothetical: boolean }[] = [];
  /**
   * Set for the body of a function that no call has led to. Its parameter is unknown there, but that
   * is no gap in what is known: each call is either replayed, or has the body visited again.
   */
  #isHypothetical = false;
  /** How much of `#pending` may be done. The merge of types that contain themselves has no end. */
  #workAllowed = MIN_WORK;
  readonly #revisited = new Set<AnyNode>();
  /** The pairs that have met: without an escape, with one, and in a hypothetical walk. */
  readonly #met = Array.from({ length: 3 }, () => new Map<Fact, Set<Fact>>());
  readonly #computed = new Set<Fact>();
  readonly #mentions = new Map<Source | undefined, boolean>();
  readonly #analysis: Analysis;
  readonly #meter: Meter;

  /** `newKey` is what the key is to be renamed to, if that is known. */
  constructor(
    private readonly module: ParsedModule,
    files: Files,
    private readonly groups: KeyGroups,
    private readonly key: string,
    private readonly newKey?: string,
  ) {
    this.#addSource(module.source);
    this.#meter = files.meter;
    this.#analysis = new Analysis(module, files, { observer: this.#observer(), warns: false });
    this.#readTree();
    // The iteration takes in the work that is added meanwhile.
    for (const [at, { work, isHypothetical }] of this.#pending.entries()) {
      if (at > this.#workAllowed) {
        this.hasGivenUp = true;
        break;
      }
      this.#isHypothetical = isHypothetical;
      if (!this.#analysis.ask(() => (work(), true))) this.hasGivenUp = true;
    }
  }

  #addSource(source: Source): void {
    this.sources.push(source);
    this.#workAllowed += source.text.length;
  }

  #later(work: () => void): void {
    this.#pending.push({ work, isHypothetical: this.#isHypothetical });
  }

  #mark(places: Place[], mark: Mark, reason?: Place): void {
    const isGap = mark === "unresolved" || mark === "escapes";
    if (!isGap || !this.#isHypothetical) this.groups.mark(places, mark, reason);
  }

  #revisit(closure: Closure): void {
    if (this.#isHypothetical || this.#revisited.has(closure.clause)) return;
    this.#revisited.add(closure.clause);
    this.#later(() => this.#analysis.revisit(closure));
  }

  #observer(): Observer {
    const later = (work: () => void): void => this.#later(work);
    const typeFact = (type: Type): Fact => typed(testedBy(type));
    return {
      keyUsed: (subject, key, place) => {
        if (key === undefined) later(() => this.#markIn(subject, "computed", place));
        else if (key === this.key) later(() => this.#use(subject, place));
      },
      keysListed: (subject) => later(() => this.#markIn(subject, "escapes")),
      compared: (left, right) => this.#meet(left, right, false),
      built: (fact) => {
        this.#meet(fact, NEVER, false);
        if (fact.kind === "dict") later(() => this.#linkTest(fact));
      },
      tested: (fact, type) => this.#meet(fact, typeFact(type), false),
      escaped: (fact, type) => this.#meet(fact, typeFact(type), true),
      hypothetically: (walk) => {
        const outer = this.#isHypothetical;
        this.#isHypothetical = true;
        try {
          return walk();
        } finally {
          this.#isHypothetical = outer;
        }
      },
      calledUnfollowed: (closure) => this.#revisit(closure),
      imported: (source) => this.#addSource(source),
      gaveUp: () => this.hasGivenUp = true,
    };
  }

  #readTree(): void {
    const { module: { program, source }, groups, key } = this;
    const analysis = this.#analysis;
    const placeOf = ({ start, end }: AnyNode): Place => ({ source, start, end });
    const values = new Set<AnyNode>();
    for (const node of nodesIn(program)) {
      if (node.kind === "entry") values.add(node.value);
      if (node.kind === "typeField" && node.key.name === key) {
        this.#mark([placeOf(node.key)], "declared");
      }
      if (node.kind === "recordType") this.#later(() => this.#joinSpreads(node, placeOf));
      if (node.kind === "whereType") {
        this.#later(() => this.#markIn(analysis.factOf(node.limit), "fixed"));
      }
      for (const entry of node.kind === "import" && node.options?.entries || []) {
        if (entry.key.name === key) this.#mark([placeOf(entry.key)], "fixed");
      }
      if (hasComputedKeys(node)) this.#computed.add(analysis.factOf(node));
      // A text may read or make a key in ways that the analysis does not follow, as in `set`.
      if (node.kind === "text" && node.value === key && !values.has(node)) {
        const place = placeOf(node);
        this.#later(() => {
          if (groups.has(place)) return;
          this.#mark([place], "unresolved");
          this.#mark([place], "escapes");
        });
      }
    }
    this.#later(() => this.#markIn(analysis.factOf(program), "exported"));
  }

  /** A key of a record type overrides the same key of a type that is spread in it. */
  #joinSpreads({ fields }: NodeOf<"recordType">, placeOf: (node: AnyNode) => Place): void {
    const [places, meter] = [[] as Place[], this.#meter];
    let hasNewKey = false;
    for (const field of fields) {
      if (field.kind === "typeField") {
        if (field.key.name === this.key) places.push(placeOf(field.key));
        hasNewKey ||= field.key.name === this.newKey;
        continue;
      }
      for (const option of optionsOf(this.#analysis.factOf(field.type), meter)) {
        for (const dict of option.kind === "type" ? dictsIn(typed(option.type), meter) : []) {
          places.push(...this.#placesIn(dict));
          hasNewKey ||= dict.entries.has(this.newKey!);
        }
      }
    }
    this.groups.join(places);
    if (hasNewKey) this.#mark(places, "collides");
  }

  /** `ryan test` reads the keys of `{run: …, equals: …}`, and compares the two. */
  #linkTest(dict: DictFact): void {
    const [run, expected, fails] = TEST_KEYS.map((key) => dict.entries.get(key));
    for (const option of run && (expected || fails) ? optionsOf(run.fact, this.#meter) : []) {
      if (option.kind !== "closure") continue;
      if (TEST_KEYS.includes(this.key)) this.#markIn(dict, "fixed");
      if (option.result && expected) this.#meet(option.result, expected.fact, false);
    }
  }

  /** The places of the key in a dict. They are joined, since they make up one entry. */
  #placesIn({ entries, rest, type }: DictFact): Place[] {
    const entry = entries.get(this.key);
    const places = entry ? originalsOf(entry, this.#meter).flatMap(({ key }) => key ?? []) : [];
    this.groups.join(places);
    // The keys that are not known, as in `{...defaults, ...unknown}`, may include this one.
    if (rest && !type) this.#mark(places, "unresolved");
    if (entries.has(this.newKey!)) this.#mark(places, "collides");
    return places;
  }

  #markIn(whole: Fact, mark: Mark, reason?: Place): void {
    for (const dict of dictsIn(whole, this.#meter)) {
      this.#mark(this.#placesIn(dict), mark, reason);
    }
  }

  #use(subject: Fact, place: Place | undefined): void {
    const dicts = dictsIn(subject, this.#meter);
    if (!place) return this.#markIn(subject, "computed");
    this.groups.groupOf(place);
    for (const dict of dicts) this.#demand(dict, [place]);
  }

  /** Joins the key of a dict with `places`, which read it or declare it. */
  #demand(dict: DictFact, places: Place[]): void {
    const { groups } = this;
    const own = this.#placesIn(dict);
    groups.join([...places, ...own]);
    if (dict.entries.has(this.newKey!)) this.#mark(places, "collides");
    const entry = dict.entries.get(this.key);
    // The name of a file or of a Kubernetes type is a key that is written nowhere.
    if (entry && originalsOf(entry, this.#meter).some(({ key }) => !key)) {
      this.#mark(places, "fixed");
    }
    if (!dict.rest) return;
    if (optionsOf(dict.rest, this.#meter).includes(UNREAD)) this.#mark(places, "external");
    else if (this.#computed.has(dict)) this.#mark(places, "computed", dict.place);
    else if (own.length === 0) this.#mark(places, "unresolved");
  }

  /**
   * Notes that a value is tested against `other`, or is compared with it. If it `escapes`, the code
   * that follows knows only the keys that `other` names, so uses of the rest cannot be found.
   */
  #meet(value: Fact, other: Fact, escapes: boolean): void {
    if (value.kind === "constant" || value.kind === "type") return;
    const met = this.#met[this.#isHypothetical ? 2 : Number(escapes)];
    if (met.get(value)?.has(other)) return;
    met.set(value, (met.get(value) ?? new Set()).add(other));
    this.#later(() => this.#link(value, other, escapes));
  }

  /** A data file that does not have the key's text need not be gone through. */
  #mayHoldKey(option: Fact): boolean {
    if (!isData(option)) return true;
    const source = option.place?.source;
    if (!this.#mentions.has(source)) this.#mentions.set(source, !!source?.text.includes(this.key));
    return this.#mentions.get(source)!;
  }

  #link(value: Fact, other: Fact, escapes: boolean): void {
    const meter = this.#meter;
    // Schemas are large, and their keys cannot be renamed. Only what is written against one counts.
    const isBlank = (fact: Fact): boolean => fact === NEVER || isUnknown(fact) || isImported(fact);
    if (isBlank(value) && isBlank(other)) return;
    for (const option of optionsOf(value, meter).filter((one) => this.#mayHoldKey(one))) {
      if (option.kind === "closure" && escapes) {
        const clauses = this.#analysis.clausesOf(option);
        for (const { closure, parameter } of clauses) {
          this.#meet(UNKNOWN, typed(testedBy(parameter)), false);
          this.#revisit(closure);
          if (closure.result) this.#meet(closure.result, UNKNOWN, true);
        }
      }
      for (const dict of dictsIn(option, meter)) this.#linkDict(dict, other, escapes);
      for (const list of listsIn(option, meter)) this.#linkList(list, other, escapes);
    }
  }

  #linkDict(dict: DictFact, other: Fact, escapes: boolean): void {
    const meter = this.#meter;
    const all = dictsIn(other, meter);
    const fitting = all.length > 1
      ? all.filter(({ type }) => !type || mayFit(dict, type, meter))
      : [];
    const targets = fitting.length > 0 ? fitting : all;
    const own = this.#placesIn(dict);
    if (targets.length === 0) {
      for (const { fact } of dict.entries.values()) this.#meet(fact, NEVER, false);
    }
    for (const target of targets) {
      meter.spend(dict.entries.size + target.entries.size);
      // A pattern drops the keys that it does not name.
      const rest = target.type instanceof PatternType ? undefined : target.rest;
      const places = this.#placesIn(target);
      if (places.length > 0) this.#demand(dict, places);
      else if (escapes && rest) this.#mark(own, "escapes");
      for (const [key, { fact }] of dict.entries) {
        this.#meet(fact, target.entries.get(key)?.fact ?? rest ?? NEVER, escapes);
      }
      if (!dict.rest) continue;
      this.#meet(dict.rest, rest ?? NEVER, escapes);
      for (const [key, { fact }] of target.entries) {
        if (!dict.entries.has(key)) this.#meet(dict.rest, fact, escapes);
      }
    }
  }

  #linkList({ items, fixed }: ListFact, other: Fact, escapes: boolean): void {
    const meter = this.#meter;
    const targets = listsIn(other, meter);
    meter.spend(items.length * (1 + targets.length));
    items.forEach(({ fact }, at) => {
      if (targets.length === 0) this.#meet(fact, NEVER, false);
      for (const target of targets) {
        const isAligned = at < fixed && at < target.fixed;
        const candidates = isAligned ? [target.items[at]] : target.items;
        meter.spend(candidates.length);
        for (const item of candidates) this.#meet(fact, item.fact, escapes);
      }
    });
  }
}

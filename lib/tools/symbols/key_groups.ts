// The places where one key is written, in groups. Two places are in one group if a value leads from
// one to the other, so that the key could not be renamed at only one of them.
import type { Place } from "../../diagnostics/fault.ts";

/** What the analysis has found out about one place of a key. */
export type Mark =
  /** The result of a module has it. */
  | "exported"
  /** A type declares it. */
  | "declared"
  /** A dict that has it goes on into code that the analysis does not follow. */
  | "escapes"
  /** It is read from a value of which nothing is known, or is demanded of one. */
  | "unresolved"
  /** It is read from, or demanded of, a value that no Ryan source spells out. */
  | "external"
  /** Ryan itself gives it its meaning, as it does for a bound, or gives it its name. */
  | "fixed"
  /** A computed key may stand for it. */
  | "computed"
  /** A dict or a type that has it also has the key that it is to be renamed to. */
  | "collides";

export interface KeyGroup {
  readonly places: Place[];
  /** Each mark that any of its places has, with the place of the code that is the reason for it. */
  readonly marks: Map<Mark, Place>;
}

export class KeyGroups {
  readonly #groups = new Map<string, KeyGroup>();

  /** `idOf` is the same for two places if they are the same, however their file was reached. */
  constructor(private readonly idOf: (place: Place) => string) {}

  has(place: Place): boolean {
    return this.#groups.has(this.idOf(place));
  }

  groupOf(place: Place): KeyGroup {
    const id = this.idOf(place);
    if (!this.#groups.has(id)) this.#groups.set(id, { places: [place], marks: new Map() });
    return this.#groups.get(id)!;
  }

  mark(places: readonly Place[], mark: Mark, reason?: Place): void {
    for (const place of places) {
      const { marks } = this.groupOf(place);
      if (!marks.has(mark)) marks.set(mark, reason ?? place);
    }
  }

  /** The smaller group moves into the larger, so no place moves more than a few times. */
  join(places: readonly Place[]): void {
    for (const place of places) {
      const [a, b] = [this.groupOf(places[0]), this.groupOf(place)];
      if (a === b) continue;
      const [larger, smaller] = a.places.length < b.places.length ? [b, a] : [a, b];
      for (const moved of smaller.places) {
        larger.places.push(moved);
        this.#groups.set(this.idOf(moved), larger);
      }
      for (const [mark, reason] of smaller.marks) {
        if (!larger.marks.has(mark)) larger.marks.set(mark, reason);
      }
    }
  }

  /**
   * A place of the same key that may belong to a group, although the analysis has not put it there.
   * That takes a dict that escapes on one side, and a use of an unknown value on the other.
   */
  strayFor(group: KeyGroup): Place | undefined {
    for (const other of new Set(this.#groups.values())) {
      if (other === group) continue;
      const stray = (group.marks.has("escapes") && other.marks.get("unresolved")) ||
        (group.marks.has("unresolved") && other.marks.get("escapes"));
      if (stray) return stray;
    }
  }
}

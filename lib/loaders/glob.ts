// The glob of an `import all`, and the search for the files that it matches.
import { Fault } from "../diagnostics/fault.ts";
import type { Meter } from "../values/meter.ts";
import { asLiteralPath, type FolderEntry, isVariable } from "./loader.ts";

/** A folder that may hold matches. */
export interface Visit {
  /** Its path from the fixed folder, which is empty or ends in a `/`. */
  prefix: string;
  /** The positions of the segments that its entries may match. */
  positions: Set<number>;
}

const ANY_FOLDERS = "**";

/** Whether `name` consists of `pieces`, in order, with anything between them. */
function fitsPieces(name: string, pieces: readonly string[]): boolean {
  const [first, last] = [pieces[0], pieces.at(-1)!];
  if (!name.startsWith(first) || !name.endsWith(last)) return false;
  let end = first.length;
  // The earliest place for a piece leaves the most room for the rest, so no other is tried.
  for (let at = 1; at < pieces.length - 1; at++) {
    const start = name.indexOf(pieces[at], end);
    if (start < 0) return false;
    end = start + pieces[at].length;
  }
  return end <= name.length - last.length;
}

/** What stands between two slashes of a glob. */
class Segment {
  readonly #pieces: string[];

  constructor(readonly text: string) {
    this.#pieces = text.split("*");
  }

  get isLiteral(): boolean {
    return this.#pieces.length === 1;
  }

  matches(name: string, meter: Meter): boolean {
    meter.spend(1 + Math.floor(name.length * this.text.length / 64) + this.#pieces.length);
    if (this.isLiteral) return name === this.text;
    if (name === "node_modules" || name[0] === "." && this.text[0] !== ".") return false;
    return fitsPieces(name, this.#pieces);
  }
}

/** It lists no folder itself, so that a search may be synchronous or not. */
export class Glob {
  /** The fixed folder as it is written, which is empty or ends in a `/`. */
  readonly #fixed: string;
  readonly #segments: Segment[];

  /** If the glob is malformed, it throws a fault whose message starts with `subject`. */
  constructor(text: string, subject: string) {
    const refuse = (reason: string, help: string): Fault =>
      new Fault("import", `${subject}: ${reason}`, { help });
    if (isVariable(text)) throw refuse("variables cannot be listed", "import each one by its name");
    const star = text.indexOf("*");
    this.#fixed = text.slice(0, text.lastIndexOf("/", star < 0 ? text.length : star) + 1);
    const names = text.slice(this.#fixed.length).split("/");
    if (/^\.{0,2}$/.test(names.at(-1)!)) {
      throw refuse("a glob matches files, not folders", "end it with a name, such as `*.ryan`");
    }
    if (names.includes("..")) {
      throw refuse("`..` cannot follow a wildcard", "put it before the first `*`");
    }
    if (names.at(-1) === ANY_FOLDERS) names.push("*");
    this.#segments = names.filter((name) => name !== "" && name !== ".")
      .map((name) => new Segment(name));
  }

  /** The visit to the fixed folder. */
  get start(): Visit {
    return { prefix: "", positions: new Set([0]) };
  }

  /** The path of a match, as the importing module would write it. */
  pathOfFile(key: string): string {
    return this.#fixed ? this.#fixed + key : asLiteralPath(key);
  }

  pathOfFolder({ prefix }: Visit): string {
    const path = this.pathOfFile(prefix);
    return path === "/" ? path : path.slice(0, -1) || ".";
  }

  /** The keys of the entries of a folder that match, and the folders to visit below it. */
  search(
    { prefix, positions }: Visit,
    entries: readonly FolderEntry[],
    meter: Meter,
  ): { keys: string[]; visits: Visit[] } {
    const keys: string[] = [];
    const visits = new Map<string, Visit>();
    function enter(name: string, position: number): void {
      meter.chargeList(1);
      meter.chargeText(prefix.length + name.length);
      if (!visits.has(name)) {
        visits.set(name, { prefix: `${prefix}${name}/`, positions: new Set() });
      }
      visits.get(name)!.positions.add(position);
    }
    for (const at of positions) {
      const segment = this.#segments[at];
      const isLast = at === this.#segments.length - 1;
      meter.spend(1);
      // `**` may stand for no folder at all. This loop then reaches the added position too.
      if (segment.text === ANY_FOLDERS) positions.add(at + 1);
      // A folder that is named outright may be a link, which no listing shows.
      if (segment.isLiteral && !isLast) {
        enter(segment.text, at + 1);
        continue;
      }
      for (const { name, kind } of entries) {
        if (!segment.matches(name, meter) || (kind === "file") !== isLast) continue;
        if (isLast) {
          meter.chargeText(prefix.length + name.length);
          keys.push(prefix + name);
        } else enter(name, segment.text === ANY_FOLDERS ? at : at + 1);
      }
    }
    return { keys, visits: [...visits.values()] };
  }
}

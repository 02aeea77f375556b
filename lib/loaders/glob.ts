// The glob of an `import all`, and the search for the files that it matches.
import { Fault } from "../diagnostics/fault.ts";
import type { Meter } from "../values/meter.ts";
import { braceGroupsIn, expandBraces } from "./braces.ts";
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

  /** `isLast` is set for the segment that matches files, and not folders. */
  constructor(readonly text: string, readonly isLast: boolean) {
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
  /** The segments of each alternative, one after the other. */
  readonly #segments: Segment[] = [];
  /** The position of each alternative's first segment. */
  readonly #starts: number[] = [];
  /** The folders that alternatives name in full, before any wildcard, as the prefixes of visits. */
  readonly namedFolders: Set<string> = new Set();

  /** If the glob is malformed, it throws a fault whose message starts with `subject`. */
  constructor(text: string, subject: string, meter: Meter) {
    const refuse = (reason: string, help: string): Fault =>
      new Fault("import", `${subject}: ${reason}`, { help });
    if (isVariable(text)) throw refuse("variables cannot be listed", "import each one by its name");
    let wildcard = text.includes("*") ? text.indexOf("*") : text.length;
    for (const start of braceGroupsIn(text).keys()) wildcard = Math.min(wildcard, start);
    this.#fixed = text.slice(0, text.lastIndexOf("/", wildcard) + 1);
    for (const alternative of expandBraces(text.slice(this.#fixed.length), meter)) {
      const written = alternative.split("/");
      if (/^\.{0,2}$/.test(written.at(-1)!)) {
        throw refuse("a glob matches files, not folders", "end it with a name, such as `*.ryan`");
      }
      if (written.includes("..")) {
        throw refuse("`..` cannot follow a wildcard", "put it before the first `*` or `{`");
      }
      if (written.at(-1) === ANY_FOLDERS) written.push("*");
      this.#add(written.filter((name) => name !== "" && name !== "."));
    }
  }

  #add(names: string[]): void {
    this.#starts.push(this.#segments.length);
    const last = names.length - 1;
    names.forEach((name, at) => this.#segments.push(new Segment(name, at === last)));
    const named = names.findIndex((name, at) => at === last || name.includes("*"));
    if (named > 0) this.namedFolders.add(`${names.slice(0, named).join("/")}/`);
  }

  /** The visit to the fixed folder. */
  get start(): Visit {
    return { prefix: "", positions: new Set(this.#starts) };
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
    const keys = new Set<string>();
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
      const { isLast } = segment;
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
          keys.add(prefix + name);
        } else enter(name, segment.text === ANY_FOLDERS ? at : at + 1);
      }
    }
    return { keys: [...keys], visits: [...visits.values()] };
  }
}

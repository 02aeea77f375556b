// Finds the places of one key throughout the workspace, and what stands in the way of renaming it.
import type { Place } from "../../diagnostics/fault.ts";
import type { Source } from "../../diagnostics/source.ts";
import { clip, code } from "../../diagnostics/wording.ts";
import { baseNameOf } from "../../eval/modules/folder_imports.ts";
import { NO_FILE } from "../../eval/modules/loading.ts";
import type { Key, Text } from "../../syntax/ast.ts";
import { type KeyGroup, KeyGroups } from "../../tools/symbols/key_groups.ts";
import { KeyLinker } from "../../tools/symbols/key_linker.ts";
import { Module, moduleOf } from "../documents/module.ts";
import { ryanFilesAround } from "../documents/ryan_files.ts";
import type { Workspace } from "../documents/workspace.ts";

/** A file is analysed once for each file that imports it, and this is the most for one search. */
const MAX_ANALYSED_CHARACTERS = 20_000_000;

/** A key as it is written in a Ryan file of the workspace. */
export interface KeyWord {
  module: Module;
  node: Key | Text;
}

/** An open buffer may start with a byte-order mark, which an import of the same file drops. */
function markLength({ text }: Source): number {
  return Number(text[0] === "\ufeff");
}

/** A string that is the value of a name or of an entry may have other uses than as a key. */
export function mayServeAsKey(text: Text, module: Module): boolean {
  return /^(list|operation|group|dictFor|apply)$/.test(module.parentOf(text)!.kind);
}

export function shortPlace({ source, start }: Place): string {
  return `${baseNameOf(source.name)}:${source.position(start).line}`;
}

export class KeySearch {
  readonly groups: KeyGroups;
  /** Why some files have not been searched. */
  unsearched: string | undefined;
  /** The modules of the workspace, by their real paths. */
  readonly #modules = new Map<string, Module>();
  /** The real paths of the files whose keys may be used in ways that have not been found. */
  readonly #doubtful = new Map<string, string>();
  readonly #words = new Map<string, KeyWord>();

  constructor(
    readonly key: string,
    open: Module,
    private readonly workspace: Workspace,
    newKey?: string,
  ) {
    this.groups = new KeyGroups((place) => this.#idOf(place));
    const files = workspace.filesFor(open.source);
    const { names, obstacle } = ryanFilesAround(open.source, workspace);
    this.unsearched = obstacle;
    this.#modules.set(this.fileOf(open), open);
    for (const [path, name] of names) {
      if (this.#modules.has(path)) continue;
      const source = files.sourceOf(name);
      const module = source && (moduleOf(source) ?? Module.recovered("", source));
      if (module) this.#modules.set(path, module);
      else if (source?.text.includes(key) ?? true) {
        this.unsearched ??= `${code(clip(name))} cannot be ${source ? "parsed" : "read"}`;
      }
    }
    if (workspace.lacksFiles) return;
    let charactersLeft = MAX_ANALYSED_CHARACTERS;
    for (const module of this.#modules.values()) {
      const { sources, hasGivenUp } = new KeyLinker(module, files, this.groups, key, newKey);
      this.#index(module);
      const name = code(baseNameOf(module.source.name));
      if (module.firstRepair < Infinity && module.source.text.includes(key)) {
        this.unsearched ??= `${name} has a syntax error`;
      }
      for (const source of sources) {
        charactersLeft -= source.text.length;
        if (hasGivenUp) {
          this.#doubtful.set(this.fileOf({ source }), `${name} is too much work to analyse`);
        }
      }
      if (charactersLeft >= 0) continue;
      this.unsearched = "the workspace is too large to search";
      break;
    }
  }

  fileOf({ source: { name } }: { source: Source }): string {
    return name === NO_FILE ? name : this.workspace.realPathOf(name);
  }

  #idOf(place: Place): string {
    return `${place.start - markLength(place.source)} ${place.end - place.start} ${
      this.fileOf(place)
    }`;
  }

  #index(module: Module): void {
    for (const node of module.nodes) {
      const isKey = node.kind === "key"
        ? node.name === this.key
        : node.kind === "text" && node.value === this.key && mayServeAsKey(node, module);
      if (!isKey) continue;
      const place = { source: module.source, start: node.start, end: node.end };
      this.#words.set(this.#idOf(place), { module, node: node as Key | Text });
    }
  }

  groupOf({ module: { source }, node: { start, end } }: KeyWord): KeyGroup {
    return this.groups.groupOf({ source, start, end });
  }

  /** The word at a place, unless that is in a data file, outside the workspace or computed. */
  wordAt(place: Place): KeyWord | undefined {
    return this.#words.get(this.#idOf(place));
  }

  /** Why the places of a group cannot all be renamed, or may not be all there are. */
  obstacleTo(group: KeyGroup): string | undefined {
    const { places, marks } = group;
    const fixed = marks.get("fixed");
    if (fixed) {
      return `at ${shortPlace(fixed)}, its name is given by Ryan, a schema or a file's name`;
    }
    const other = places.find((place) => !this.wordAt(place));
    if (other) {
      return this.#modules.has(this.fileOf(other))
        ? `it is computed at ${shortPlace(other)}`
        : `it is also at ${shortPlace(other)}, which is not a Ryan file of the workspace`;
    }
    const [computed, external] = [marks.get("computed"), marks.get("external")];
    if (computed) return `the computed key at ${shortPlace(computed)} may stand for it`;
    if (external) {
      return `at ${
        shortPlace(external)
      }, it may come from a variable or from a text that is parsed`;
    }
    const stray = this.groups.strayFor(group);
    if (stray) return `the ${code(clip(this.key))} at ${shortPlace(stray)} may be the same key`;
    return this.unsearched ??
      places.map((one) => this.#doubtful.get(this.fileOf(one))).find(Boolean);
  }
}

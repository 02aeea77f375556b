// Decides whether a file that is listed, and that the result no longer names, may be removed.
import { join, resolve, sep } from "../../loaders/paths.ts";
import { errorCode, isMissing, reasonOf } from "../../machine/errors.ts";
import type { FileInfo, Machine } from "../../machine/machine.ts";
import { readFile } from "../../machine/streams.ts";
import { isPermitted, realPathOf } from "../reading/permitted.ts";
import { folded, namesSameFile } from "./case_folding.ts";
import { withAnyLineEnds } from "./line_ends.ts";
import { isListName, MAX_PATH_LENGTH } from "./multi.ts";
import { ProtectedFiles } from "./protected_files.ts";

export type Verdict =
  | { is: "removable" }
  /** The file stays, and so does its line in the list. */
  | { is: "kept"; reason: string }
  /** Ryan would never remove this path, so its line is dropped. */
  | { is: "refused"; reason: string }
  | { is: "gone" }
  /** The file is an output under another name. `spelling` is that name, if only its case differs. */
  | { is: "output"; spelling?: string };

export interface Surroundings {
  folder: string;
  /** The paths that the result names, as the list spells them. */
  named: readonly string[];
  /** Every file that this run writes, including a depfile. */
  outputs: readonly string[];
  sources: readonly string[];
  hashOf(bytes: Uint8Array): string;
  /** A larger file is not read. */
  maxBytes: number;
}

/** macOS ignores some invisible characters, and Windows has short names and drops final dots. */
function isGit(name: string): boolean {
  return /^(\.git|git~1)[. ]*$/.test(folded(name).replace(/\p{Cf}/gu, ""));
}

/** Why the text of a listed path rules out its removal, if it does. */
function refusalOf(path: string): string | undefined {
  if (path.length > MAX_PATH_LENGTH) return "the path is too long";
  const names = path.split("/");
  if (names[0] === "" || names.includes("..")) return "the path may lead out of the folder";
  const isOddOnWindows = sep === "\\" && /[\\:]|[. ](\/|$)/.test(path);
  if (names.includes("") || names.includes(".") || /\p{Cc}/u.test(path) || isOddOnWindows) {
    return "Ryan does not list a path in that form";
  }
  if (names.some(isGit)) return "it is under .git";
  return isListName(names[0]) ? "it is the list itself" : undefined;
}

/** Describes a path without following a link at its end. It throws if that cannot be done. */
function lookAt(machine: Machine, path: string): FileInfo | undefined {
  if (!isPermitted(machine, "read", path)) throw new Error("that needs --allow-read");
  try {
    return machine.info(path, "link");
  } catch (error) {
    if (isMissing(error) || errorCode(error) === "ENAMETOOLONG") return undefined;
    throw error;
  }
}

export class Inspector {
  /** The real paths of the folders that lead to the inspected paths, even to those that are gone. */
  readonly folders: Set<string | undefined> = new Set();
  readonly #seenFolders = new Set<string>();
  readonly #sources: ProtectedFiles;
  readonly #realSources: Set<string | undefined>;
  readonly #realOutputs: Set<string | undefined>;
  readonly #spellings: Map<string, string>;
  readonly #isInGit: boolean;

  constructor(private readonly machine: Machine, private readonly around: Surroundings) {
    const { folder, named, outputs, sources } = around;
    this.#sources = new ProtectedFiles(this.machine, sources);
    this.#realSources = new Set(sources.map((path) => realPathOf(machine, path)));
    this.#realOutputs = new Set(outputs.map((path) => realPathOf(machine, path)));
    this.#spellings = new Map(named.map((path) => [folded(path), path]));
    this.#isInGit = (realPathOf(this.machine, folder) ?? resolve(folder)).split(sep).some(isGit);
  }

  /** Judges a listed path by what is on the disk now. */
  inspect(path: string, hashes: ReadonlySet<string>): Verdict {
    const reason = refusalOf(path);
    if (reason) return { is: "refused", reason };
    try {
      return this.#inspect(path, hashes);
    } catch (error) {
      return { is: "kept", reason: `it cannot be read: ${reasonOf(error)}` };
    }
  }

  #inspect(path: string, hashes: ReadonlySet<string>): Verdict {
    const { folder, hashOf, maxBytes } = this.around;
    const kept = (reason: string): Verdict => ({ is: "kept", reason });
    const file = join(folder, path);
    const way = this.#wayTo(path);
    const info = way === "broken" ? undefined : lookAt(this.machine, file);
    if (!info || info.kind === "folder") return { is: "gone" };

    const spelling = this.#spellings.get(folded(path));
    if (spelling && namesSameFile(this.machine, folder, path, spelling, false)) {
      return { is: "output", spelling: way === "plain" ? spelling : undefined };
    }
    if (info.kind === "link") return kept("it is a link");
    const real = this.machine.realPath(resolve(file));
    if (this.#realOutputs.has(real)) return { is: "output" };
    if (way === "linked") return kept("its path goes through a link");
    if (info.kind !== "file") return kept("it is not a regular file");
    if (this.#isInGit) return kept("it is under .git");
    if (this.#sources.include(info) || this.#realSources.has(real)) {
      return kept("the program reads it");
    }
    if (info.size > maxBytes) return kept("it is larger than the output limit (--max-output)");
    const content = readFile(this.machine, file, maxBytes);
    return withAnyLineEnds(content, (bytes) => hashes.has(hashOf(bytes)))
      ? { is: "removable" }
      : kept("it has changed since Ryan wrote it");
  }

  /** Whether the folders that lead to a path all exist, and whether one of them is a link. */
  #wayTo(path: string): "plain" | "linked" | "broken" {
    for (let end = path.indexOf("/"); end >= 0; end = path.indexOf("/", end + 1)) {
      const parent = join(this.around.folder, path.slice(0, end));
      const kind = lookAt(this.machine, parent)?.kind;
      if (kind !== "folder") return kind === "link" ? "linked" : "broken";
      if (!this.#seenFolders.has(parent)) this.folders.add(realPathOf(this.machine, parent));
      this.#seenFolders.add(parent);
    }
    return "plain";
  }
}

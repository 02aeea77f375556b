// Renders the result of `--multi`, a dict from path to value, as one file for each entry.
import { commentsFor, renderResult, type Result } from "../../api/result.ts";
import { Fault, toFault } from "../../diagnostics/fault.ts";
import { NOTICES_PER_FILE } from "../../diagnostics/notices.ts";
import { valueQuote } from "../../diagnostics/quotes.ts";
import { quotedKey } from "../../diagnostics/wording.ts";
import type { Style } from "../../formats/output.ts";
import {
  dirname,
  isAbsolute,
  join,
  normalize,
  pathWithin,
  resolve,
  sep,
} from "../../loaders/paths.ts";
import type { Machine } from "../../machine/machine.ts";
import { Dict } from "../../values/dict.ts";
import { describe } from "../../values/preview.ts";
import { STEPS } from "../../values/prices.ts";
import { infoOf, realPathOf, requirePermission } from "../reading/permitted.ts";
import { folded, namesSameFile } from "./case_folding.ts";
import { formatInFolder, isTextAsData, noticeTextAsData } from "./file_format.ts";
import type { OutputFile } from "./output_file.ts";

/** The longest file name that Linux and macOS allow, in bytes. */
const MAX_NAME_LENGTH = 255;
export const MAX_PATH_LENGTH = 1024;

/** The file in which `--prune` lists what has been written to a folder. */
export const LIST_NAME = ".ryan-files";

export function isListName(name: string): boolean {
  return folded(name) === LIST_NAME;
}

export function badPath(key: string, reason: string): Fault {
  const message = `cannot write ${quotedKey(key, 200)}: ${reason}`;
  return new Fault("output", message, {
    problems: [{ path: [], key, isAboutKeys: true, message }],
  });
}

/** Turns a key into a normalised path within the output folder, and throws if it cannot be one. */
function relativePath(key: string): string {
  if (key.length > MAX_PATH_LENGTH) throw badPath(key, "the path is too long");
  if (/\p{Cc}/u.test(key)) throw badPath(key, "the path holds a control character");
  if (isAbsolute(key) || (sep === "\\" && key.includes(":"))) {
    throw badPath(key, "the path must be relative");
  }
  const path = normalize(key);
  const names = path.split(sep);
  if (names[0] === "..") throw badPath(key, "the path leads out of the folder");
  if (path === "." || names.at(-1) === "") throw badPath(key, "the path names no file");
  if (names.some((name) => new TextEncoder().encode(name).length > MAX_NAME_LENGTH)) {
    throw badPath(key, "a name in the path is too long");
  }
  return path;
}

/** Refuses a path on which a symbolic link leads out of the folder, or to nothing. */
function checkLinks(machine: Machine, folder: string, path: string, key: string): void {
  for (let part = path; part !== "."; part = dirname(part)) {
    if (infoOf(machine, join(folder, part), "link")?.kind !== "link") continue;
    const target = realPathOf(machine, join(folder, part));
    if (!target) throw badPath(key, `the link ${valueQuote(part)} leads to nothing`);
    if (pathWithin(realPathOf(machine, folder)!, target) === undefined) {
      throw badPath(key, `the link ${valueQuote(part)} leads out of the folder`);
    }
  }
}

/**
 * Looks for paths that differ only in case. They are an error if this file system takes them for
 * one file, and otherwise get a notice.
 */
function checkCase(
  machine: Machine,
  folder: string,
  keys: readonly string[],
  paths: string[],
  result: Result,
  mayWrite: boolean,
): void {
  const files = new Map<string, string>();
  for (const path of paths) if (!files.has(folded(path))) files.set(folded(path), path);
  let notices = 0;
  for (const [at, key] of keys.entries()) {
    for (let part = paths[at]; part !== "."; part = dirname(part)) {
      const other = files.get(folded(part));
      if (other === undefined || other === part) continue;
      result.evaluation.meter.spend(STEPS.outputFile);
      if (namesSameFile(machine, folder, other, part, mayWrite)) {
        throw badPath(
          key,
          `this file system takes ${valueQuote(part)} and ${valueQuote(other)} for one name`,
        );
      }
      if (notices++ >= NOTICES_PER_FILE) continue;
      const notice = {
        message: `${quotedKey(part, 200)} and ${quotedKey(other, 200)} differ only in case`,
        help: "on macOS and Windows they are one name, and a file would be lost; rename one",
        redactedMessage: "two paths differ only in case",
      };
      result.notices.push({ notice, path: [], key });
    }
  }
}

/** Renders the files of `--multi`, and checks that their paths stay in `folder`. */
export function renderFolder(
  machine: Machine,
  folder: string,
  whole: Result,
  style: Style & { check: boolean },
): OutputFile[] {
  const { value: result, evaluation } = whole;
  const { meter } = evaluation;
  if (!(result instanceof Dict)) {
    throw new Fault("output", `--multi takes a dict from path to value, got ${describe(result)}`, {
      path: [],
    });
  }
  requirePermission(machine, "read", resolve(folder), { purpose: "to look for links in it" });
  meter.spend(result.keys.length * STEPS.outputFile);
  const paths = result.keys.map(relativePath);
  const allPaths = new Set(paths);
  const files: OutputFile[] = [];
  let notices = 0;
  for (const [at, key] of result.keys.entries()) {
    for (let parent = dirname(paths[at]); parent !== "."; parent = dirname(parent)) {
      meter.spend(STEPS.outputFolder);
      if (allPaths.has(parent)) {
        throw badPath(key, `${valueQuote(parent)} is to be a file, so it cannot be a folder too`);
      }
    }
    checkLinks(machine, folder, paths[at], key);
    const format = formatInFolder(key, result.values[at], style.format);
    if (isTextAsData(result.values[at], format) && notices++ < NOTICES_PER_FILE) {
      noticeTextAsData(whole, [key], key, format);
    }
    const comments = commentsFor(format, whole)?.inner?.(key);
    try {
      const chunks = renderResult(result.values[at], { ...style, format }, evaluation, comments);
      files.push({ path: join(folder, paths[at]), chunks });
    } catch (error) {
      const fault = toFault(error);
      fault.message = `in ${quotedKey(key, 200)}: ${fault.message}`;
      fault.path = [key, ...fault.path ?? []];
      if (format === "text") {
        fault.help ??= "give it the extension .json, .yaml or .toml, or make its value a text";
      }
      throw fault;
    }
  }
  checkCase(machine, folder, result.keys, paths, whole, !style.check);
  return files;
}

// Sends a result to files rather than to standard output.
import { commentsFor, renderResult, type Result } from "../../api/result.ts";
import { join, relative, resolve } from "../../loaders/paths.ts";
import type { Machine } from "../../machine/machine.ts";
import type { EvaluationRequest } from "../command_line/request.ts";
import type { Inputs } from "../reading/inputs.ts";
import { infoOf, requirePermission } from "../reading/permitted.ts";
import { display } from "../terminal/display.ts";
import { EXIT } from "../terminal/exit.ts";
import { encode, printStderrEscaped, shortPath } from "../terminal/print.ts";
import type { ReportedResult } from "../terminal/reporter.ts";
import { depfileText } from "./depfile.ts";
import { isTextAsData, noticeTextAsData } from "./file_format.ts";
import type { ListedFolder, WriteOutputs } from "./listed_folder.ts";
import { LIST_NAME, renderFolder } from "./multi.ts";
import type { OutputFile } from "./output_file.ts";
import { ProtectedFiles, refuseOverlap } from "./protected_files.ts";
import type { Afterwards, DeferredSignals } from "./signals.ts";
import { isUpToDate, writeFiles } from "./write_files.ts";

/**
 * Deno opens this path only with --allow-all, so output for it is printed to standard output
 * instead.
 */
const STDOUT_PATH = "/dev/stdout";

function isOnDisk({ path }: OutputFile): boolean {
  return path !== STDOUT_PATH;
}

function renderFile(path: string, result: Result, request: EvaluationRequest): OutputFile {
  if (
    !request.isFormatGiven && path !== STDOUT_PATH && isTextAsData(result.value, request.format)
  ) {
    noticeTextAsData(result, [], path, request.format);
  }
  const comments = commentsFor(request.format, result);
  return { path, chunks: renderResult(result.value, request, result.evaluation, comments) };
}

/** Lists what is stale, and returns whether nothing is. */
async function checkFiles(
  files: readonly OutputFile[],
  listed: ListedFolder | undefined,
  { diff, color, machine }: EvaluationRequest,
): Promise<boolean> {
  for (const { path } of files) requirePermission(machine, "read", path);
  const { list = [], leftovers = [], removable = [] } = listed?.check() ?? {};
  const stale = files.concat(list).filter((file) => !isUpToDate(machine, file));
  const paths = leftovers.concat(stale.map(({ path }) => path));
  for (const path of paths) printStderrEscaped(`stale: ${path}`);
  if (stale.length > 0) (await import("./line_ends.ts")).explainLineEnds(machine, stale, color);
  if (diff) (await import("./unified_diff.ts")).printDiffsFromDisk(machine, stale, removable);
  return paths.length === 0;
}

type FileDestination = Exclude<EvaluationRequest["destination"], "stdout">;

/** The files of `--output` or `--multi`. */
export function renderFiles(request: EvaluationRequest, result: Result): OutputFile[] {
  const destination = request.destination as FileDestination;
  return "folder" in destination
    ? renderFolder(request.machine, destination.folder, result, request)
    : [renderFile(destination.file, result, request)];
}

/** Writes or checks those files, with `--prune` and `--depfile`, and returns the exit code. */
export async function deliverFiles(
  files: OutputFile[],
  request: EvaluationRequest,
  result: ReportedResult,
  inputs: Inputs,
): Promise<number> {
  const { destination, prune, check, watch, machine } = request;
  const sources = inputs.files;
  const folder = (destination as { folder?: string }).folder;
  const run = folder && (prune || infoOf(machine, join(folder, LIST_NAME), "link"))
    ? { folder, request, result, files, sources }
    : undefined;
  // The code for the list is loaded only if the folder has one, or is to get one.
  const lists = run && await import("./listed_folder.ts");
  if (check) {
    const isCurrent = await checkFiles(files, lists?.openListedFolder(run!), request);
    return isCurrent && !result.reporter.hasFailed ? EXIT.ok : EXIT.error;
  }
  const outputs = request.depfile ? [...files, depfileOf(request.depfile, files, inputs)] : files;
  const write: WriteOutputs = (signals) =>
    writeOutputs(machine, outputs, sources, request, signals);
  const afterwards = watch ? "go on" : "exit";
  if (lists) await lists.writeListedFolder(run!, outputs.filter(isOnDisk), write, afterwards);
  else await write(afterwards);
  return result.reporter.hasFailed ? EXIT.error : EXIT.ok;
}

function depfileOf(path: string, files: readonly OutputFile[], inputs: Inputs): OutputFile {
  // Ninja compares paths as strings, so a source that was reached by a relative path, such as
  // `../a.json`, must stay relative to match the rule that builds it.
  // A folder is a source too, since its time changes when it gains or loses an entry.
  const named = [...inputs.files, ...inputs.folders].map((path) =>
    (inputs.isRelative(path) ? relative(resolve(), path) : shortPath(path)) || "."
  );
  const text = depfileText(files.map(({ path }) => path), named, inputs.importMachine);
  return { path, chunks: encode(text) };
}

/** Writes files, unless one of them is among the `sources` that were read. */
export async function writeOutputs(
  machine: Machine,
  files: OutputFile[],
  sources: string[],
  { format, color }: Pick<EvaluationRequest, "format" | "color">,
  signals: Afterwards | DeferredSignals = "exit",
): Promise<void> {
  const onDisk = files.filter(isOnDisk);
  refuseOverlap(machine, onDisk, sources);
  await writeFiles(machine, onDisk, signals, new ProtectedFiles(machine, sources));
  for (const { path, chunks } of files) {
    if (path === STDOUT_PATH) display(chunks, format, color);
  }
}

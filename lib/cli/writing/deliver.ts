// Sends a result to files rather than to standard output.
import { commentsFor, renderResult, type Result } from "../../api/result.ts";
import { relative, resolve } from "../../loaders/paths.ts";
import type { EvaluationRequest } from "../command_line/request.ts";
import type { Inputs } from "../reading/inputs.ts";
import { realPathOf, requirePermission } from "../reading/permitted.ts";
import { display } from "../terminal/display.ts";
import { CommandError, EXIT } from "../terminal/exit.ts";
import { encode, printStderrEscaped, shortPath } from "../terminal/print.ts";
import { depfileText } from "./depfile.ts";
import { isTextAsData, noticeTextAsData } from "./file_format.ts";
import { renderFolder } from "./multi.ts";
import { ProtectedFiles } from "./protected_files.ts";
import { isUpToDate, type OutputFile, writeFiles } from "./write_files.ts";

/**
 * Deno opens this path only with --allow-all, so output for it is printed to standard output
 * instead.
 */
const STDOUT_PATH = "/dev/stdout";

function renderFile(path: string, result: Result, request: EvaluationRequest): OutputFile {
  if (!request.isFormatGiven && isTextAsData(path, result.value)) {
    noticeTextAsData(result, [], path);
  }
  const comments = commentsFor(request.format, result);
  return { path, chunks: renderResult(result.value, request, result.evaluation, comments) };
}

/** Carries out `--output` or `--multi`, with `--check` and `--depfile`. */
export async function deliverFiles(
  request: EvaluationRequest,
  result: Result,
  inputs: Inputs,
): Promise<number> {
  const sources = inputs.files;
  const destination = request.destination as Exclude<EvaluationRequest["destination"], "stdout">;
  const files: OutputFile[] = "folder" in destination
    ? renderFolder(destination.folder, result, request)
    : [renderFile(destination.file, result, request)];

  if (request.check) {
    for (const { path } of files) requirePermission("read", path);
    const stale = files.filter((file) => !isUpToDate(file));
    for (const { path } of stale) printStderrEscaped(`stale: ${path}`);
    if (request.diff) (await import("./unified_diff.ts")).printDiffsFromDisk(stale);
    return stale.length > 0 ? EXIT.error : EXIT.ok;
  }
  if (request.depfile) {
    // Ninja compares paths as strings, so a source that was reached by a relative path, such as
    // `../a.json`, must stay relative to match the rule that builds it.
    // A folder is a source too, since its time changes when it gains or loses an entry.
    const named = [...sources, ...inputs.folders].map((path) =>
      (inputs.isRelative(path) ? relative(resolve(), path) : shortPath(path)) || "."
    );
    const text = depfileText(files.map(({ path }) => path), named, inputs.importMachine);
    files.push({ path: request.depfile, chunks: encode(text) });
  }
  await writeOutputs(files, sources, request);
  return EXIT.ok;
}

/** Writes files, unless one of them is among the `sources` that were read. */
export async function writeOutputs(
  files: OutputFile[],
  sources: string[],
  { format, color, watch }: Pick<EvaluationRequest, "format" | "color" | "watch">,
): Promise<void> {
  const onDisk = files.filter(({ path }) => path !== STDOUT_PATH);
  refuseOverlap(onDisk, sources);
  await writeFiles(onDisk, watch ? "go on" : "exit", new ProtectedFiles(sources));
  for (const { path, chunks } of files) {
    if (path === STDOUT_PATH) display(chunks, format, color);
  }
}

function refuseOverlap(files: OutputFile[], sources: string[]): void {
  const identity = (path: string): string => realPathOf(path) ?? resolve(path);
  const taken = new Map(sources.map((path) => [identity(path), "the program reads it"]));
  for (const { path } of files) {
    const reason = taken.get(identity(path));
    if (reason) throw new CommandError(`will not overwrite ${path}: ${reason}`);
    taken.set(identity(path), "another output goes to the same file");
  }
}

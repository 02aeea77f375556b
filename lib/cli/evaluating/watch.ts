import type { Job } from "../command_line/job.ts";
import { Inputs } from "../reading/inputs.ts";
import { infoOf } from "../reading/permitted.ts";
import { CommandError } from "../terminal/exit.ts";
import { isOutputClosed, tell, tellSafely } from "../terminal/print.ts";
import { runJob } from "./run_job.ts";

/**
 * Polling by name, unlike a file watcher, sees a file replaced by renaming, a link's target and a
 * folder that does not exist yet, and needs no permission beyond reading the files themselves.
 */
const POLL_MILLISECONDS = 100;

function stampOf(path: string): string {
  const info = infoOf(path, "target");
  return info ? `${info.identity} ${info.size} ${info.times}` : "";
}

function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Does a job again whenever a file that it read, or looked for, changes, while the output has a reader. */
export async function watch(job: Job): Promise<number> {
  for (;;) {
    // Stamped before it is read, so that a change during the build is not missed.
    const stamps = new Map<string, string>();
    try {
      const inputs = new Inputs(job.importable, (path) => stamps.set(path, stampOf(path)));
      const exitCode = await runJob(job, inputs);
      if (isOutputClosed()) return exitCode;
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
      tellSafely(`error: ${error.message}`);
    }
    tell("watching for changes");
    do await pause(POLL_MILLISECONDS); while (
      [...stamps].every(([path, stamp]) => stampOf(path) === stamp)
    );
    // An editor may be halfway through saving.
    await pause(POLL_MILLISECONDS / 2);
  }
}

// Helpers for the errors of system calls, which Deno and Node report differently.

export function errorCode(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}

export function isMissing(error: unknown): boolean {
  return errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR";
}

export function wouldBlock(error: unknown): boolean {
  return errorCode(error) === "EAGAIN" || Object(error).name === "WouldBlock";
}

/** Why a system call failed, without the number and the path that each runtime adds. */
export function reasonOf(error: unknown): string {
  return (error as Error).message.replace(/ \(os error.*/s, "")
    .replace(/^E[A-Z]+: (.*?), \w+(?: '.*)?$/s, "$1");
}

/** Calls `ask`, and returns `undefined` if it throws. */
export function attempt<T>(ask: () => T): T | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}

/**
 * Returns a function that tests whether a process still runs, or `undefined` if it is not running
 * now. `check` must send it the signal 0. EPERM means that the process exists but belongs to
 * another user.
 */
export function livenessCheckBy(check: () => void): (() => boolean) | undefined {
  function isRunning(): boolean {
    try {
      check();
      return true;
    } catch (error) {
      return errorCode(error) === "EPERM";
    }
  }
  return isRunning() ? isRunning : undefined;
}

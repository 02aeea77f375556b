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

/** For a question to the machine whose failure is as good as no answer. */
export function attempt<T>(ask: () => T): T | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}

/** `check` sends a process the signal 0. That fails with EPERM for another user's, which is there. */
export function probeBy(check: () => void): (() => boolean) | undefined {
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

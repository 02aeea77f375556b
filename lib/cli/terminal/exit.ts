export const EXIT = { ok: 0, error: 1, usage: 2 } as const;

/** An error that has no location in a program, such as wrong usage or a failed write. */
export class CommandError extends Error {
  constructor(message: string, readonly exitCode: number = EXIT.error) {
    super(message);
  }
}

export function usageError(message: string): CommandError {
  return new CommandError(message, EXIT.usage);
}

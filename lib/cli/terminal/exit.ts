export const EXIT = { ok: 0, fault: 1, usage: 2 } as const;

/** A failure of the command that belongs to no place in a program. */
export class CommandError extends Error {
  constructor(message: string, readonly exitCode: number = EXIT.fault) {
    super(message);
  }
}

export function usageError(message: string): CommandError {
  return new CommandError(message, EXIT.usage);
}

// What the converter charges for its drafts.

export const BYTES = {
  /** One value, with the member that holds it. */
  value: 320,
  /** The extra cost of a value that is a list or a dict. */
  collection: 200,
  /** One character of code, which is copied once more when the pieces are joined. */
  character: 2,
  /** The offset at which a line of the data file starts. */
  line: 4,
  commentLine: 120,
} as const;

export const STEPS = { value: 12, commentLine: 10 } as const;

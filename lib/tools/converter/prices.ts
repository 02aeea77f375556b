// What the converter charges for its drafts.

export const BYTES = {
  /** With the member that holds it. */
  value: 320,
  /** On top of that, for a list or a dict. */
  collection: 200,
  /** Of code, which is copied once more when its pieces are joined. */
  character: 2,
  /** Where a line of the data file starts. */
  line: 4,
  commentLine: 120,
} as const;

export const STEPS = { value: 12, commentLine: 10 } as const;

// What the formatter charges for, beyond the nodes that the parser has paid for.

export const BYTES = {
  comment: 240,
  /** One line of a string or a template that spans several lines. */
  literalLine: 80,
} as const;

export const STEPS = { comment: 10, literalLine: 4 } as const;

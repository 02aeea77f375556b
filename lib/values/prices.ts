// What the meter charges. Touching one item is one step, and takes at most about 100 ns. To raise a
// price can stop a program that ran within its limits before.

export const STEPS = {
  /** A node of syntax, and the code that it becomes. */
  node: 16,
  largeInt: 3,
  power: 8,
  /** The remainder of a huge float by a tiny one takes a long division. */
  floatRemainder: 16,
  /** A large table misses the processor's caches. */
  lookupInLargeDict: 4,
  explainPattern: 4,
  /** One step along the path of an edit, apart from copying the items. */
  editStep: 12,
  /** Reading the bounds of a type. */
  bounds: 20,
  /** About what the system calls for one small file take. */
  import: 500,
  pathCharacter: 8,
  /** One entry of a folder that is listed. */
  folderEntry: 30,
  /** About what checking and writing one small file take. */
  outputFile: 2000,
  outputFolder: 500,
  /** About what writing a line to a terminal or a log takes. */
  trace: 200,
  /** Crossing to the host and back, apart from the data and from what the host does. */
  nativeCall: 20,
  /** Setting up a reader, a writer or an encoder. */
  codec: 40,
  hash: 60,
  writeFloat: 4,
  /** All the digits of one, which may be 309. */
  hugeFloat: 40,
  unicodeEscape: 4,
  jsonSlice: 4,
  yamlSlice: 2,
  yamlLine: 2,
  tomlKey: 2,
  tomlValue: 2,
  /** In `explain`: finding a line and a column, writing a record, and abbreviating a value. */
  position: 40,
  explainRecord: 4,
  abbreviation: 40,
  /**
   * The YAML and TOML packages cannot be metered as they run, so their maximum cost is charged
   * first.
   */
  yamlNode: 20,
  tomlNode: 60,
  tomlDocument: 500,
  /** In an imported schema: reaching a part, compiling its keywords, and resolving a URL. */
  schemaPart: 4,
  schemaKeywords: 10,
  schemaUrl: 30,
  schemaFormat: 10,
  /** Explaining one part of a value, and handing one mismatch up from a part. */
  schemaSearch: 300,
  schemaMismatch: 16,
  /** Translating one character of a schema's pattern. */
  patternToken: 8,
  /** Listing the characters of a Unicode property, by testing each. */
  unicodeProperty: 600_000,
  regex: 300,
  regexInstruction: 30,
  regexUnicodeClass: 3000,
  /** With `(?i)`, each character of a range beyond ASCII is looked up. */
  regexFoldedRange: 70_000,
  regexTest: 5,
  regexSearch: 30,
  /** Entering a default whose filled value is not kept. */
  fillDefault: 2,
  /** In the static analysis: making one fact, and wording one problem with its suggestion. */
  fact: 4,
  factProblem: 100,
} as const;

/**
 * What the static analysis may spend. It starts with an allowance for each character of source, up to
 * a share of the limit on steps. It also earns steps as it goes, so code that is too costly leaves
 * some for the code after it.
 */
export const ANALYSIS = {
  stepsAtStart: 4_000_000,
  stepsPerCharacter: 2000,
  shareOfLimit: 0.5,
  /** An editor checks after each key stroke, so it has this in place of that share. */
  editorAllowance: 4_000_000,
  stepsPerNode: 60,
  stepsPerQuestion: 2000,
  stepsPerImportedCharacter: 4,
  /** The price of walking code again, for the argument of a call or an item of a loop. */
  replayedCharacter: 1,
  /** Wording a finding, and finding its line. */
  finding: 300,
} as const;

/** What `Meter.withSpare` may spend. Each use adds a little, so one costly use does not stop all. */
export const SPARE = { shareOfSteps: 0.1, stepsAtStart: 200_000, stepsPerUse: 20 } as const;

export const BYTES = {
  container: 48,
  /** An item is charged for its slot, for spare capacity and for a boxed int. */
  item: 24,
  text: 32,
  character: 2,
  box: 40,
  node: 400,
  layout: 128,
  key: 96,
  /** A key in the tree with which a compiled program shares the layouts of its inputs. */
  keyNode: 280,
  closure: 160,
  constrainedType: 400,
  slot: 8,
  nativeFunction: 2000,
  /** In a traced run: an origin, and a call or an override that an origin may keep. */
  origin: 112,
  originLink: 56,
  /** A list of the values that an origin is from, and its entry in a table. */
  writtenList: 200,
  yamlNode: 300,
  /** Charged for each character of a text that is parsed a second time. */
  yamlRetry: 40,
  tomlNode: 1200,
  tomlCharacter: 16,
  schemaPart: 240,
  schemaKeywords: 600,
  schemaSearch: 4000,
  regex: 4000,
  regexInstruction: 400,
  regexUnicodeClass: 50_000,
  regexThread: 16,
  /** Charged for each step of a test, until the expression's cache is full. */
  regexCache: 40,
  /** The default of a key in a type, apart from its value. */
  typeDefault: 160,
} as const;

/** Rates for regular expressions. A move is one instruction at one character. */
export const REGEX = {
  movesPerStep: 4,
  searchMovesPerStep: 2,
  groupsPerMove: 2,
  /** What a Unicode class counts for, in instructions. */
  classSize: 15,
  /** At worst, compiling takes the square of a pattern's length, and the cube of a small size. */
  pairsPerStep: 1000,
  triplesPerStep: 100,
} as const;

/** Node compares each pair of the characters of a URL's host, if they are not ASCII. */
export const HOST_PAIRS_PER_STEP = 256;

/** Sizes counted in the items of a list. */
export const ITEMS = {
  /** The room that a growing list starts with. */
  spare: 4,
  /** A list of two, and its slot in another. */
  pair: 5,
  /** A key, a value and their bookkeeping. */
  entry: 3,
  dictHead: 2,
  escape: 2,
  partialCall: 8,
} as const;

/** Sizes counted in the characters of a text. */
export const CHARACTERS = { hashState: 1024, line: 32, declaration: 64 } as const;

// Builds the nodes of the tree for the actions of grammar.peggy, and charges for them.
import { Fault, type Fix, rewrite, tooLarge } from "../diagnostics/fault.ts";
import type { Source, Span } from "../diagnostics/source.ts";
import { code, quoted } from "../diagnostics/wording.ts";
import type {
  AnyNode,
  Arm,
  Block,
  DictItem,
  Entry,
  Expression,
  GuardedItem,
  Key,
  Literal,
  Loop,
  Name,
  Node,
  NodeOf,
  Pattern,
  PatternField,
  Spread,
  TypeExpression,
  TypeField,
} from "./ast.ts";
import { COMPUTED_IMPORT_HELP } from "./hints.ts";
import {
  checkSchemaOptions,
  checkYamlOptions,
  importOf,
  type WrittenImport,
} from "./import_options.ts";
import { fitInt } from "./literals.ts";
import { otherLanguageHelp } from "./other_languages.ts";
import { FenceFinder } from "./text_blocks.ts";
import { RESERVED_WORDS } from "./words.ts";

/** The part of the meter that the parser needs. */
export interface ParseBudget {
  checkDepth(depth: number): void;
  chargeNode(): void;
}

/**
 * A list or a dict that holds only literals, read straight to its value. It stands where an
 * expression would, but only in a tree that is parsed for the evaluator, so it is not in ast.ts.
 */
export type PlainData<Value = unknown> = Node<"plainData", { value: Value }>;

/** Reads the list or the dict at `start`, if it is plain data and a whole item. */
export type DataReader = (start: number, depth: number) => PlainData | undefined;

/** V8 hashes longer strings by length alone, which would make name lookup quadratic. */
const MAX_NAME_LENGTH = 16_000;

const BASES: Record<string, { name: string; wrongDigit: RegExp }> = {
  "0x": { name: "a hexadecimal", wrongDigit: /[^\da-f]/i },
  "0o": { name: "an octal", wrongDigit: /[^0-7]/ },
  "0b": { name: "a binary", wrongDigit: /[^01]/ },
};

/** An expression, and the guard that follows it, if any. A guard is an `if` without a `then`. */
interface Guarded<T> {
  value: T;
  guard: Expression | null;
}

interface Branches {
  result: Expression;
  arms: Arm[];
  otherwise: Expression;
}

/** What follows a key in a dict pattern: a pattern, a type that guards the key, or nothing. */
type AfterKey = Pattern | { guard: TypeExpression } | null;

/** A dict entry, before it is known whether a `for` follows and makes its key an expression. */
type DraftEntry = DictItem | (Omit<Entry, "key"> & { key: Expression });

/** The state of one parse, and the parts of the grammar's actions that can reject their input. */
export class Builder {
  depth = 0;
  /** Whether the options of an import are being read. */
  isInOptions = false;
  /**
   * Nodes that the parser may need again after it backtracks, by their offset, each with the offset
   * at which to go on.
   */
  readonly remembered: Map<number, { node: AnyNode; next: number }> = new Map();
  /** Where the operand of the latest `#` starts. */
  typeStart = -1;
  /** What the type that is being read belongs to. Only that of an alias may have defaults. */
  typeOwner: "alias" | "bind" | "patternField" = "bind";
  /** How many patterns are being read that may turn out to be types. */
  trials = 0;
  readonly fences: FenceFinder;

  constructor(
    readonly source: Source,
    readonly budget: ParseBudget,
    private readonly readData?: DataReader,
  ) {
    this.fences = new FenceFinder(source.text);
  }

  data(start: number): PlainData | undefined {
    return this.isInOptions ? undefined : this.readData?.(start, this.depth + 1);
  }

  refuse(span: Span, message: string, help?: string, fixes?: Fix[]): never {
    throw new Fault("syntax", message, { help, fixes }).at(this.source, span);
  }

  /**
   * Rejects what is most likely another language's syntax. The help for that language is preferred
   * to `help`.
   */
  #refuseIdiom(span: Span, message: string, help: string): never {
    this.refuse(span, message, otherLanguageHelp(this.source.text, span.start) ?? help);
  }

  /** Charges for a node at `offset`, which is nested `levels` deeper than the current depth. */
  charge(offset: number, levels: number = 0): void {
    try {
      this.budget.chargeNode();
      this.budget.checkDepth(this.depth + levels);
    } catch (fault) {
      throw fault instanceof Fault ? fault.at(this.source, { start: offset, end: offset }) : fault;
    }
  }

  enter(offset: number): void {
    this.depth++;
    this.charge(offset);
  }

  name(name: string, start: number): Name {
    const node: Name = { kind: "name", start, end: start + name.length, name };
    if (name.length > MAX_NAME_LENGTH) throw tooLarge().at(this.source, node);
    return node;
  }

  basedInt(spelling: string, start: number): Literal {
    const span = { start, end: start + spelling.length };
    const [, sign, prefix, digits] = /^([+-]?)(0.)(.*)$/.exec(spelling.replaceAll("_", ""))!;
    const { name, wrongDigit } = BASES[prefix];
    const wrong = wrongDigit.exec(digits);
    if (wrong) this.refuse(span, `${code(wrong[0])} is not ${name} digit`);
    const significant = digits.replace(/^0+(?=.)/, "");
    const size = significant.length > 64 ? undefined : BigInt(prefix + significant);
    const value = size === undefined ? undefined : fitInt(sign === "-" ? -size : size);
    if (value === undefined) this.refuse(span, `${code(spelling)} does not fit in a 64-bit int`);
    return { kind: "int", ...span, value };
  }

  refuseGuard(start: number): never {
    this.#refuseIdiom(
      { start, end: start + "if".length },
      "this `if` has no `then`",
      "write `if condition then a else b`; a bare `if` can only end an item, an entry or a comprehension",
    );
  }

  /** `f g x` is `f (g x)`. */
  application(first: Expression, rest: Expression[]): Expression {
    const operands = [first, ...rest];
    this.charge(first.start, Math.max(0, operands.length - 2));
    return operands.reduceRight((argument, callee) => (
      { kind: "apply", start: callee.start, end: argument.end, callee, argument }
    ));
  }

  group(inner: Expression | Block, start: number, end: number): Expression {
    if (inner.kind !== "block") return { kind: "group", start, end, inner };
    if (!inner.result) {
      const message = "a block in parentheses must end with an expression";
      this.refuse({ start: end - 1, end }, message, "write `(let a = 1; a + 1)`");
    }
    return { kind: "blockGroup", start, end, block: inner };
  }

  conditional(
    start: number,
    condition: Expression,
    { result, arms, otherwise }: Branches,
  ): Expression {
    const first: Arm = { kind: "arm", start, end: result.end, condition, result };
    return { kind: "if", start, end: otherwise.end, arms: [first, ...arms], otherwise };
  }

  #comprehension(clauses: Guarded<Loop>[]): { loops: Loop[]; guard: Expression | null } {
    const early = clauses.slice(0, -1).find(({ guard }) => guard !== null);
    if (early) {
      this.refuse(early.guard!, "a comprehension takes one `if`, after its last `for`");
    }
    this.charge(clauses[0].value.start, clauses.length - 1);
    return { loops: clauses.map(({ value }) => value), guard: clauses.at(-1)!.guard };
  }

  guarded<Value extends Expression | Spread>(value: Value, guard: Expression): GuardedItem<Value> {
    return { kind: "guarded", start: value.start, end: guard.end, value, guard };
  }

  listFor(
    value: Expression | GuardedItem,
    clauses: Guarded<Loop>[],
    start: number,
    end: number,
  ): Expression {
    if (value.kind === "guarded") {
      const help = "write `[item for pattern in items if condition]`";
      this.refuse(value.guard, "the `if` of a comprehension comes after its last `for`", help);
    }
    return { kind: "listFor", start, end, value, ...this.#comprehension(clauses) };
  }

  entry(key: Key | Expression, value: Expression, guard: Expression | null): DraftEntry {
    return {
      kind: "entry",
      start: key.start,
      end: (guard ?? value).end,
      key,
      value,
      guard,
    } as DraftEntry;
  }

  /** `{name}` and `{"name"}` stand for `{name: name}`. */
  loneKey({ value, guard }: Guarded<Expression>): Entry {
    if (value.kind !== "name" && value.kind !== "text") {
      this.#refuseIdiom(
        value,
        "expected `key: value`",
        "a dict entry is `key: value`, or a lone name",
      );
    }
    this.#refuseTextBlock(value);
    const { start, end } = value;
    const name = value.kind === "name" ? value.name : value.value;
    const key: Key = { kind: "key", start, end, name };
    const variable: Name = { kind: "name", start, end, name };
    return { kind: "entry", start, end: guard?.end ?? end, key, value: variable, guard };
  }

  dict(entries: DraftEntry[], start: number, end: number): NodeOf<"dict"> {
    for (let at = 0; at < entries.length; at++) {
      const entry = entries[at] as AnyNode;
      if (entry.kind !== "entry" || entry.key.kind === "key") continue;
      this.#checkComputedKey(entry.key as unknown as Expression);
      Object.assign(entry, { kind: "computedEntry" });
    }
    return { kind: "dict", start, end, entries: entries as DictItem[] };
  }

  #refuseTextBlock({ start, end }: Span): void {
    if (!this.fences.at(start)) return;
    this.refuse({ start, end }, "a text block cannot be a key", "write the key as a string");
  }

  #checkComputedKey(key: Expression): void {
    this.#refuseTextBlock(key);
    if (/^(template|group|blockGroup)$/.test(key.kind)) return;
    const typed = this.source.text.slice(key.start, key.end);
    const quoting = `quote the key: ${code(quoted(typed))}`;
    const computing = `to compute a key, put it in parentheses: ${
      code(`(${key.kind === "list" ? typed.slice(1, -1) : typed}): …`)
    }`;
    const help = /^[\w./-]+$/.test(typed)
      ? quoting
      : /^[\w ]+$/.test(typed)
      ? `${quoting}; or ${computing}`
      : computing;
    const fixes = help === quoting ? rewrite(key, `"${typed}"`) : undefined;
    this.refuse(key, "a key must be a name or a string", help, fixes);
  }

  dictFor(head: DraftEntry, clauses: Guarded<Loop>[], start: number, end: number): Expression {
    if (head.kind !== "entry" || head.value.start === head.start || head.guard) {
      this.refuse(head, "a dict comprehension is `{key: value for pattern in items if condition}`");
    }
    const key = head.key.kind === "key" ? this.#keyAsExpression(head.key) : head.key;
    return { kind: "dictFor", start, end, key, value: head.value, ...this.#comprehension(clauses) };
  }

  #keyAsExpression(key: Key): Expression {
    const { name, start, end } = key;
    if (this.isQuoted(key)) return { kind: "text", start, end, value: name };
    if (name === "any" || !RESERVED_WORDS.has(name)) return this.name(name, start);
    if (/^(true|false|null)$/.test(name)) {
      return { kind: "constant", start, end, value: JSON.parse(name) };
    }
    this.refuse(
      { start, end },
      `${code(name)} is a reserved word, and the key of a comprehension is an expression`,
      `write "${name}" in quotes`,
    );
  }

  isQuoted(key: Key): boolean {
    return this.source.text[key.start] === '"';
  }

  /**
   * Starts to read a pattern that may turn out to be a type. It gives the depth to restore
   * afterwards.
   */
  beginTrial(): number {
    this.trials++;
    return this.depth;
  }

  endTrial(depth: number): true {
    this.trials--;
    this.depth = depth;
    return true;
  }

  /** A key that has no pattern of its own is bound, so it must be a name. */
  acceptsField(key: Key, after: AfterKey): boolean {
    if (after && "kind" in after) return true;
    if (!this.isQuoted(key) && !RESERVED_WORDS.has(key.name)) return true;
    if (this.trials > 0) return false;
    const what = this.isQuoted(key) ? "a key in quotes" : `the reserved word ${code(key.name)}`;
    const help = `bind the value to a name: \`{${quoted(key.name)}: name}\``;
    this.refuse(key, `${what} cannot be bound as a name`, help);
  }

  patternField(key: Key, after: AfterKey, fallback: Expression | null): PatternField {
    const { start } = key;
    this.charge(start);
    const pattern = after && "kind" in after ? after : this.#bindKey(key, after?.guard ?? null);
    const field: PatternField = { kind: "patternField", start, end: pattern.end, key, pattern };
    return fallback ? { ...field, end: fallback.end, fallback } : field;
  }

  #bindKey({ name, start, end }: Key, type: TypeExpression | null): Pattern {
    return { kind: "bind", start, end: type?.end ?? end, name: this.name(name, start), type };
  }

  refusePatternWithDefault(pattern: Pattern): never {
    const help = 'to match a pattern here, quote the key: `{"key": PATTERN = DEFAULT}`';
    this.refuse(pattern, "with a default, what follows a bare key must be a type", help);
  }

  typeField(
    key: Key,
    isOptional: boolean,
    type: TypeExpression,
    fallback: Expression | null,
  ): TypeField {
    const field: TypeField = { kind: "typeField", start: key.start, end: type.end, key, type };
    if (!fallback) return isOptional ? { ...field, optional: true } : field;
    if (this.typeOwner !== "alias") {
      const help = "name the type, as in `type T = {a: int = 1};`, and apply `with_defaults T`";
      this.refuse(fallback, "a type can have a default only within a `type` binding", help);
    }
    if (isOptional) {
      const help = "leave out the `?`: a key with a default may be absent anyway";
      this.refuse(
        { start: key.start, end: fallback.end },
        "a key with `?` cannot have a default",
        help,
      );
    }
    return { ...field, end: fallback.end, fallback };
  }

  constrained(base: TypeExpression, constraints: Expression[]): TypeExpression {
    if (base.kind === "tupleType" && base.items.length === 1) {
      const message = "`(T)` is a list of one item, so it cannot group a type for `where`";
      this.refuse(base, message, "name the type first: `type T = A | B;`, and then `T where …`");
    }
    return constraints.reduce<TypeExpression>(
      (type, constraint) => ({
        kind: "whereType",
        start: base.start,
        end: constraint.end,
        type,
        limit: constraint,
      }),
      base,
    );
  }

  import(written: WrittenImport, options: NodeOf<"import">["options"] | null): Expression {
    const node = importOf(written);
    if (node.path.value === "env:") {
      this.refuse(
        node.path,
        "`env:` must be followed by the name of a variable",
        COMPUTED_IMPORT_HELP,
      );
    }
    if (!options) return node;
    const check = node.types ? checkSchemaOptions : checkYamlOptions;
    check(options, (...reason) => this.refuse(...reason));
    return { ...node, options };
  }

  refuseEscape(span: Span): never {
    const [, char] = this.source.text.slice(span.start, span.end + 1);
    const message = char === "u"
      ? "`\\u` takes four hex digits"
      : `unknown escape ${code("\\" + char)}`;
    const help = 'write a backslash as `\\\\`, as in "C:\\\\Users", or use a template: `C:\\Users`';
    this.refuse(span, message, help);
  }

  refuseSurrogate(span: Span): never {
    this.refuse(
      span,
      "this escape is half of a surrogate pair",
      "write both halves, or the character",
    );
  }
}

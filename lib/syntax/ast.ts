// The syntax tree. Most of these types are public, through the `./syntax` entry point.
import type { Span } from "../diagnostics/source.ts";

export type { Span };

/** Bindings, then an expression. A program is a block, and so is the right side of a `let`. */
export interface Block extends Span {
  /** Tells nodes apart. */
  kind: "block";
  /** In the order written. */
  bindings: Binding[];
  /** `null` when the block ends without an expression. */
  result: Expression | null;
}

/** `let PATTERN = BLOCK`, `let NAME PATTERN = BLOCK` or `type NAME = TYPE`. */
export type Binding =
  | Node<"let", { pattern: Pattern; value: Block }>
  | Node<"clause", { name: Name; parameter: Pattern; body: Block }>
  | Node<"alias", { name: Name; type: TypeExpression }>;

/** A node of the tree: its kind, its span and the fields of that kind. */
export type Node<Kind extends string, Fields = unknown> = Span & { kind: Kind } & Fields;

/** A name, where it is bound or where it is used. */
export type Name = Node<"name", { name: string }>;

/** The key of an entry or a field, bare or in quotes. */
export type Key = Node<"key", { name: string }>;

/** A string, with its escapes decoded, or a `"""` block. */
export type Text = Node<"text", { value: string }>;

/** A value written out. An int is a `bigint` only beyond 2^53. */
export type Literal =
  | Text
  | Node<"constant", { value: null | boolean }>
  | Node<"int", { value: number | bigint }>
  | Node<"float", { value: number }>;

/** Anything that has a value. */
export type Expression =
  | Literal
  | Name
  | Primitive
  | Node<"template", { parts: TemplatePart[] }>
  | Node<"list", { items: ListItem[] }>
  | Node<"dict", { entries: DictItem[] }>
  | Node<"listFor", { value: Expression; loops: Loop[]; guard: Expression | null }>
  | Node<"dictFor", { key: Expression; value: Expression; loops: Loop[]; guard: Expression | null }>
  | Node<"group", { inner: Expression }>
  | Node<"blockGroup", { block: Block }>
  | Node<"lambda", { parameter: Pattern; body: Expression }>
  | Node<"if", { arms: Arm[]; otherwise: Expression }>
  | Node<
    "import",
    {
      /** Set for `import all`, whose path is a glob. */
      all?: true;
      path: Text;
      format: "ryan" | "text" | "json" | "jsonc" | "yaml" | "toml";
      /**
       * Set for `as schema` and `as kubernetes`, which give types. `format` is then the one that
       * the file is read in, and the path of a schema may end in a `#POINTER`.
       */
      types?: "schema" | "kubernetes";
      /** The dict after `as yaml` or `as schema`, if there is one. */
      options?: Node<"dict", { entries: Entry[] }>;
      fallback: Expression | null;
    }
  >
  | Node<"operation", { first: Expression; rest: Operand[] }>
  | Node<"not", { operand: Expression }>
  | Node<"negate", { operand: Expression }>
  | Node<"apply", { callee: Expression; argument: Expression }>
  | Node<"postfix", { subject: Expression; steps: Step[] }>;

/** Characters, or what a `${…}` holds. */
export type TemplatePart = string | Expression | Insertion;

/**
 * A `${…}` that starts a line of a text block, after `indent`, which every line of its text gets.
 * It `isAlone` if it ends that line too.
 */
export type Insertion = Node<"insertion", { value: Expression; indent: string; isAlone: boolean }>;

/** `...value` in a list or a dict. */
export type Spread = Node<"spread", { value: Expression }>;

/** `value if guard`, for an item of a list or for a spread. */
export type GuardedItem<Value = Expression | Spread> = Node<
  "guarded",
  { value: Value; guard: Expression }
>;

/** What stands between the commas of a list. */
export type ListItem = Expression | Spread | GuardedItem;

/** What stands between the commas of a dict. */
export type DictItem = Entry | ComputedEntry | Spread | GuardedItem<Spread>;

/** `key: value if guard`. For a lone key, `value` is a name with the same span as the key. */
export type Entry = Node<"entry", { key: Key; value: Expression; guard: Expression | null }>;

/** An entry whose key is a template, or stands in parentheses. */
export type ComputedEntry = Node<
  "computedEntry",
  { key: Expression; value: Expression; guard: Expression | null }
>;

/** `for pattern in items`. */
export type Loop = Node<"loop", { pattern: Pattern; items: Expression }>;

/** `if condition then result`. A run of `else if` is one node with many arms. */
export type Arm = Node<"arm", { condition: Expression; result: Expression }>;

/**
 * A binary operator and its right side. The operators of one operation have the same precedence
 * and apply from left to right.
 */
export type Operand = Node<"operand", { operator: Operator; value: Expression }>;

/** A binary operator. */
export type Operator =
  | ("|>" | "or" | "and" | "?")
  | ("==" | "!=" | "<" | "<=" | ">" | ">=" | "in" | "not in" | "#")
  | ("+" | "-" | "%" | "*" | "/");

/** `.key`, `as int`, or a bracket with no space before it. */
export type Step =
  | Node<"field", { key: Key }>
  | Node<"cast", { target: "int" | "float" | "text" }>
  | Node<"index", { argument: Expression }>;

/** What a value is matched against. `rest` tells where a list pattern has its `..`. */
export type Pattern =
  | Literal
  | Node<"wildcard">
  | Node<"bind", { name: Name; type: TypeExpression | null }>
  | Node<"listPattern", { items: Pattern[]; rest: "none" | "start" | "end" }>
  | Node<"dictPattern", { fields: PatternField[]; open: boolean }>;

/** An item of a dict pattern. For `key` and `key: TYPE`, the pattern starts where the key does. */
export type PatternField = Node<
  "patternField",
  {
    key: Key;
    pattern: Pattern;
    /** What stands in for the key where it is absent. */
    fallback?: Expression;
  }
>;

/** A built-in type. In an expression it can only follow `#`. */
export type Primitive = Node<
  "primitive",
  { name: "any" | "null" | "bool" | "int" | "float" | "number" | "text" }
>;

/** A type as written. */
export type TypeExpression =
  | Primitive
  | Literal
  | TypeName
  | Node<"listType", { item: TypeExpression }>
  | Node<"dictType", { item: TypeExpression }>
  | Node<"tupleType", { items: TypeExpression[] }>
  | Node<"recordType", { fields: (TypeField | TypeSpread)[]; open: boolean }>
  | Node<"unionType", { options: TypeExpression[] }>
  | Node<"optionalType", { type: TypeExpression }>
  | Node<
    "whereType",
    {
      type: TypeExpression;
      /** The constraint that follows `where`. */
      limit: Expression;
    }
  >;

/** `key: TYPE`, `key?: TYPE` or `key: TYPE = DEFAULT` in a record type. */
export type TypeField = Node<
  "typeField",
  {
    key: Key;
    type: TypeExpression;
    optional?: true;
    /** The default. Only a record within a `type` binding has any. */
    fallback?: Expression;
  }
>;

/** `...Base` in a record type. */
export type TypeSpread = Node<"typeSpread", { type: TypeName }>;

/** A name, with any `.key`s. */
export type TypeName = Name | Node<"postfix", { subject: Expression; steps: Step[] }>;

/** Any node of the tree. */
export type AnyNode =
  | (Block | Binding | Expression | Pattern | TypeExpression)
  | (
    | Key
    | ListItem
    | DictItem
    | Loop
    | Arm
    | Operand
    | Step
    | Insertion
    | PatternField
    | TypeField
    | TypeSpread
  );

export type NodeOf<Kind extends AnyNode["kind"]> = Extract<AnyNode, { kind: Kind }>;

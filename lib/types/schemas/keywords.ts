// A schema's keywords in the form that is quick to apply. compile.ts makes it.
import type { Layout } from "../../values/dict.ts";
import { KINDS } from "../../values/kinds.ts";
import type { Assertion } from "./assertions.ts";
import type { KindTable } from "./kind_table.ts";
import type { Literals } from "./literals.ts";
import type { Pattern } from "./patterns.ts";
import type { Schema } from "./schema.ts";

const NONE: readonly never[] = [];

export class ListKeywords {
  /** The schemas of the first items, one each. */
  prefix: readonly Schema[] = NONE;
  /** The schema of the items after those. */
  rest: Schema | undefined = undefined;
  contains: Schema | undefined = undefined;
  minContains: number = 1;
  maxContains: number = Infinity;
  unevaluated: Schema | undefined = undefined;
}

/** What a dict must have or be if it has a key. */
export interface Dependency {
  key: string;
  required: readonly string[];
  schema: Schema | undefined;
  /** Where it is written. */
  site: Schema;
}

export class DictKeywords {
  /** The keys of `properties`, in the order of their schemas. */
  names: Layout | undefined = undefined;
  properties: readonly Schema[] = NONE;
  patterns: readonly (readonly [Pattern, Schema])[] = NONE;
  additional: Schema | undefined = undefined;
  required: readonly string[] = NONE;
  keyNames: Schema | undefined = undefined;
  dependencies: readonly Dependency[] = NONE;
  unevaluated: Schema | undefined = undefined;
  /** For Kubernetes, where a `null` under a known key is as if the key were absent. */
  dropsNulls: boolean = false;
}

/** The keywords that apply other schemas to the same value. */
export class LogicKeywords {
  reference: string | undefined = undefined;
  /** What `reference` leads to, once `targetOf` has followed it. */
  target: Schema | undefined = undefined;
  allOf: readonly Schema[] = NONE;
  anyOf: readonly Schema[] | undefined = undefined;
  oneOf: readonly Schema[] | undefined = undefined;
  not: Schema | undefined = undefined;
  if: Schema | undefined = undefined;
  then: Schema | undefined = undefined;
  else: Schema | undefined = undefined;
  /** For a Kubernetes resource, the schemas that its `apiVersion` and `kind` select from. */
  kinds: KindTable | undefined = undefined;
}

export class Keywords {
  /** The kinds of value that may pass. A schema of `false` has none. */
  kinds: number = KINDS.data;
  /** Whether a float passes only if it is a whole number. */
  needsWhole: boolean = false;
  /** For Kubernetes, where `null` then passes, unless an `enum` leaves it out. */
  isNullable: boolean = false;
  literals: readonly Literals[] = NONE;
  assertions: readonly Assertion[] = NONE;
  list: ListKeywords | undefined = undefined;
  dict: DictKeywords | undefined = undefined;
  logic: LogicKeywords | undefined = undefined;
}

/** Keywords that are written nowhere. */
export function keywordsWith(fields: Partial<Keywords>, logic?: Partial<LogicKeywords>): Keywords {
  const keywords = Object.assign(new Keywords(), fields);
  if (logic) keywords.logic = Object.assign(new LogicKeywords(), logic);
  return keywords;
}

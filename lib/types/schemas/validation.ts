// Tests whether a schema holds a value. mismatch_finder.ts says why one does not.
import { inPart } from "../../diagnostics/fault.ts";
import { Dict } from "../../values/dict.ts";
import { kindBitOf, KINDS } from "../../values/kinds.ts";
import type { Float, List, Value } from "../../values/value.ts";
import { keywordsOf, targetOf } from "./compile.ts";
import type { DictKeywords, Keywords, ListKeywords, LogicKeywords } from "./keywords.ts";
import { referenceOf } from "./references.ts";
import type { Schema } from "./schema.ts";
import { asServerSees } from "./server_view.ts";

/**
 * For each item or key of a value, whether a keyword has judged it. It is kept only under an
 * `unevaluatedItems` or an `unevaluatedProperties`.
 */
type Marks = Uint8Array | undefined;

/** Whether a value is of the kind that the schema's `type` asks for. */
export function hasType({ kinds, needsWhole }: Keywords, value: Value, kind: number): boolean {
  return (kinds & kind) !== 0 &&
    !(needsWhole && kind === KINDS.float && !Number.isInteger((value as Float).value));
}

/**
 * `level` is the depth of the value, and `depth` counts the schemas that are being applied, which
 * is what takes the stack.
 */
export function holds(
  schema: Schema,
  value: Value,
  level: number,
  depth: number = level,
  marks: Marks = undefined,
): boolean {
  const { meter } = schema;
  const keywords = schema.keywords ?? keywordsOf(schema);
  const { literals, assertions, list, dict, logic } = keywords;
  const kind = kindBitOf(value);
  meter.spend(1 + assertions.length);
  if (value === null && keywords.isNullable) return literals.every((one) => one.has(null));
  if (!hasType(keywords, value, kind)) return false;
  for (let at = 0; at < literals.length; at++) if (!literals[at].has(value)) return false;
  if (dict?.dropsNulls && kind === KINDS.dict) value = asServerSees(value as Dict, schema);
  for (let at = 0; at < assertions.length; at++) {
    if (assertions[at].kinds & kind && !assertions[at].holds(value)) return false;
  }
  const parts = kind === KINDS.dict ? dict : kind === KINDS.list ? list : undefined;
  if (!parts && !logic) return true;
  meter.checkStack(depth);
  // An `unevaluated…` keyword sees only the marks of its own schema and of that schema's subschemas.
  const own = parts?.unevaluated ? newMarks(itemsOrValuesOf(value).length, schema) : marks;
  if (parts) {
    // `checkDepth` would also tell the stack's watch of another depth, and make it check anew.
    if (level > meter.limits.depth) throw meter.exceeded("depth");
    const fits = kind === KINDS.dict
      ? holdsDict(schema, dict!, value as Dict, level, depth + 1, own)
      : holdsList(list!, value as List, level, depth + 1, own);
    if (!fits) return false;
  }
  if (logic && !holdsLogic(schema, logic, value, level, depth + 1, own)) return false;
  if (!parts?.unevaluated) return true;
  marks?.fill(1);
  return itemsOrValuesOf(value).every((part, at) =>
    own![at] === 1 || holds(parts.unevaluated!, part, level + 1, depth + 1)
  );
}

function itemsOrValuesOf(container: Value): List {
  return container instanceof Dict ? container.values : container as List;
}

function newMarks(length: number, { meter }: Schema): Uint8Array {
  meter.chargeList(length);
  return new Uint8Array(length);
}

function holdsDict(
  { meter }: Schema,
  { names, properties, patterns, additional, required, keyNames, dependencies }: DictKeywords,
  dict: Dict,
  level: number,
  depth: number,
  marks: Marks,
): boolean {
  const { layout, values } = dict;
  for (let at = 0; at < required.length; at++) {
    if (layout.find(required[at], meter) < 0) return false;
  }
  const judgesKeys = names || additional || keyNames || patterns.length > 0;
  for (let at = 0; judgesKeys && at < values.length; at++) {
    const key = layout.keys[at];
    const position = names ? names.find(key, meter) : -1;
    let isJudged = position >= 0;
    try {
      if (isJudged && !holds(properties[position], values[at], level + 1, depth)) return false;
      for (let next = 0; next < patterns.length; next++) {
        if (!patterns[next][0].test(key)) continue;
        if (!holds(patterns[next][1], values[at], level + 1, depth)) return false;
        isJudged = true;
      }
      if (!isJudged && additional && !holds(additional, values[at], level + 1, depth)) return false;
    } catch (error) {
      throw inPart(error, key);
    }
    if (keyNames && !holds(keyNames, key, level + 1, depth)) return false;
    if (marks && (isJudged || additional)) marks[at] = 1;
  }
  for (let at = 0; at < dependencies.length; at++) {
    const { key, required, schema } = dependencies[at];
    if (layout.find(key, meter) < 0) continue;
    if (required.some((other) => layout.find(other, meter) < 0)) return false;
    if (schema && !holds(schema, dict, level, depth, marks)) return false;
  }
  return true;
}

function holdsList(
  keywords: ListKeywords,
  items: List,
  level: number,
  depth: number,
  marks: Marks,
): boolean {
  const { prefix, rest, contains, minContains, maxContains } = keywords;
  const judged = rest ? items.length : Math.min(items.length, prefix.length);
  for (let at = 0; at < judged; at++) {
    try {
      if (!holds(at < prefix.length ? prefix[at] : rest!, items[at], level + 1, depth)) {
        return false;
      }
    } catch (error) {
      throw inPart(error, at);
    }
  }
  marks?.fill(1, 0, judged);
  if (!contains) return true;
  let count = 0;
  for (let at = 0; at < items.length; at++) {
    if (!holds(contains, items[at], level + 1, depth)) continue;
    count++;
    if (marks && contains.dialect!.draft !== 2019) marks[at] = 1;
  }
  return minContains <= count && count <= maxContains;
}

/** As `holds`, for a schema that may fail without failing the whole. It then leaves no marks. */
function tries(schema: Schema, value: Value, level: number, depth: number, marks: Marks): boolean {
  const own = marks && newMarks(marks.length, schema);
  if (!holds(schema, value, level, depth, own)) return false;
  own?.forEach((mark, at) => marks![at] |= mark);
  return true;
}

function holdsTarget(
  from: Schema,
  value: Value,
  level: number,
  depth: number,
  marks: Marks,
): boolean {
  const target = from.keywords!.logic!.target ?? targetOf(from)!;
  const outer = target.activeAt;
  if (outer === level) {
    throw referenceOf(from).fault(
      "syntax",
      "invalid schema: this reference leads back to itself",
      {
        help: "a schema may refer to itself only for an item or a key of the value",
      },
    );
  }
  target.activeAt = level;
  try {
    return holds(target, value, level, depth, marks);
  } finally {
    target.activeAt = outer;
  }
}

function holdsLogic(
  schema: Schema,
  logic: LogicKeywords,
  value: Value,
  level: number,
  depth: number,
  marks: Marks,
): boolean {
  const { reference, allOf, anyOf, oneOf, not, kinds } = logic;
  if (reference !== undefined && !holdsTarget(schema, value, level, depth, marks)) return false;
  for (let at = 0; at < allOf.length; at++) {
    if (!holds(allOf[at], value, level, depth, marks)) return false;
  }
  if (kinds) {
    const selected = kinds.select(value as Dict);
    if (!selected || !holds(selected, value, level, depth)) return false;
  }
  if (anyOf) {
    let count = 0;
    for (let at = 0; at < anyOf.length && (count === 0 || marks); at++) {
      if (tries(anyOf[at], value, level, depth, marks)) count++;
    }
    if (count === 0) return false;
  }
  if (oneOf) {
    let count = 0;
    for (let at = 0; at < oneOf.length && count < 2; at++) {
      if (tries(oneOf[at], value, level, depth, marks)) count++;
    }
    if (count !== 1) return false;
  }
  if (not && holds(not, value, level, depth)) return false;
  const branch = logic.if &&
    (tries(logic.if, value, level, depth, marks) ? logic.then : logic.else);
  return !branch || holds(branch, value, level, depth, marks);
}

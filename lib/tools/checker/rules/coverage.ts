import type { Scopes } from "../../../eval/scopes.ts";
import type { NodeOf, Pattern, TypeExpression } from "../../../syntax/ast.ts";

/** A pattern or a type: each stands for a set of values. */
type ValueSet = Pattern | TypeExpression;

type Field = { values: ValueSet; isOptional: boolean };
type Fields = { open: boolean; fields: Map<string, Field> };
type Items = Pick<NodeOf<"listPattern">, "rest"> & { items: readonly ValueSet[] };

/**
 * Types can share their parts, which could make a comparison exponential, so it gives up after this
 * many steps.
 */
const MAX_STEPS = 1000;

function primitiveOf(node: ValueSet): string | undefined {
  if (node.kind === "primitive") return node.name;
  if (node.kind === "constant") return node.value === null ? "null" : "bool";
  return node.kind === "int" || node.kind === "float" || node.kind === "text"
    ? node.kind
    : undefined;
}

function optionsOf(node: ValueSet): readonly ValueSet[] | undefined {
  if (node.kind === "unionType") return node.options;
  const { start, end } = node;
  const primitive = (name: "null" | "int" | "float"): ValueSet => (
    { kind: "primitive", name, start, end }
  );
  if (node.kind === "optionalType") return [node.type, primitive("null")];
  if (primitiveOf(node) === "number") return [primitive("int"), primitive("float")];
}

function itemsOf(node: ValueSet): Items | undefined {
  if (node.kind === "tupleType") return { items: node.items, rest: "none" };
  if (node.kind === "listPattern") return node;
}

function fieldsOf(node: ValueSet): Fields | undefined {
  if (node.kind !== "dictPattern" && node.kind !== "recordType") return undefined;
  const fields = new Map<string, Field>();
  for (const field of node.fields) {
    // The keys of a spread are not known here, and the map cannot hold two tests of one key.
    if (field.kind === "typeSpread" || fields.has(field.key.name)) return undefined;
    const values = "type" in field ? field.type : field.pattern;
    fields.set(field.key.name, { values, isOptional: "fallback" in field || "optional" in field });
  }
  return { open: node.open, fields };
}

/**
 * Decides, without evaluating, whether one pattern matches every value that another does. When it
 * cannot tell, it answers no.
 */
export class Coverage {
  #stepsLeft = 0;

  constructor(private readonly scopes: Scopes) {}

  covers(wide: Pattern, narrow: Pattern): boolean {
    this.#stepsLeft = MAX_STEPS;
    return this.#covers(wide, narrow);
  }

  /**
   * Replaces `name: Type` with its type, and an alias with its definition, until neither is left.
   */
  #resolved(node: ValueSet): ValueSet {
    for (;;) {
      const owner = node.kind === "name" && this.scopes.references.get(node)?.variable.owner;
      if (owner && owner.kind === "alias") node = owner.type;
      else if (node.kind === "bind" && node.type) node = node.type;
      else return node;
    }
  }

  #covers(wide: ValueSet, narrow: ValueSet): boolean {
    if (this.#stepsLeft-- < 0) return false;
    wide = this.#resolved(wide);
    narrow = this.#resolved(narrow);
    if (wide.kind === "wildcard" || wide.kind === "bind" || primitiveOf(wide) === "any") {
      return true;
    }
    if (narrow.kind === "whereType") return this.#covers(wide, narrow.type);
    const narrowOptions = optionsOf(narrow);
    if (narrowOptions) return narrowOptions.every((option) => this.#covers(wide, option));
    const wideOptions = optionsOf(wide);
    if (wideOptions) return wideOptions.some((option) => this.#covers(option, narrow));
    switch (wide.kind) {
      case "name": {
        const variable = this.scopes.references.get(wide)?.variable;
        return narrow.kind === "name" && variable !== undefined &&
          variable === this.scopes.references.get(narrow)?.variable;
      }
      case "primitive":
        return wide.name === primitiveOf(narrow);
      case "listType":
      case "dictType":
        return this.#coversEach(wide, narrow);
      case "listPattern":
      case "tupleType":
        return this.#coversItems(itemsOf(wide)!, narrow);
      case "dictPattern":
      case "recordType":
        return this.#coversFields(fieldsOf(wide), narrow);
      default:
        return narrow.kind === wide.kind && "value" in wide && "value" in narrow &&
          wide.value === narrow.value;
    }
  }

  #coversEach({ kind, item }: NodeOf<"listType" | "dictType">, narrow: ValueSet): boolean {
    if (narrow.kind === kind) return this.#covers(item, (narrow as NodeOf<"listType">).item);
    const list = kind === "listType" ? itemsOf(narrow) : undefined;
    const dict = kind === "dictType" ? fieldsOf(narrow) : undefined;
    const parts = list?.items ?? (dict && [...dict.fields.values()].map(({ values }) => values));
    const isOpen = list ? list.rest !== "none" : dict?.open;
    if (isOpen) return primitiveOf(this.#resolved(item)) === "any";
    return parts?.every((part) => this.#covers(item, part)) ?? false;
  }

  #coversItems({ items, rest }: Items, narrow: ValueSet): boolean {
    const other = itemsOf(narrow);
    if (rest !== "none" && items.length === 0) return !!other || narrow.kind === "listType";
    if (!other || (other.rest !== "none" && other.rest !== rest)) return false;
    const spare = other.items.length - items.length;
    if (rest === "none" ? spare !== 0 : spare < 0) return false;
    const offset = rest === "start" ? spare : 0;
    return items.every((item, at) => this.#covers(item, other.items[offset + at]));
  }

  #coversFields(wide: Fields | undefined, narrow: ValueSet): boolean {
    if (!wide) return false;
    const { fields, open } = wide;
    const other = fieldsOf(narrow);
    if (open && fields.size === 0) return !!other || narrow.kind === "dictType";
    if (!other) return false;
    if (!open && (other.open || [...other.fields.keys()].some((key) => !fields.has(key)))) {
      return false;
    }
    return [...fields].every(([key, { values, isOptional }]) => {
      const field = other.fields.get(key);
      if (!field) return isOptional && !other.open;
      return (isOptional || !field.isOptional) && this.#covers(values, field.values);
    });
  }
}

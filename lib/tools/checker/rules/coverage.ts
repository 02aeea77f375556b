import type { Scopes } from "../../../eval/scopes.ts";
import type { NodeOf, Pattern, TypeExpression } from "../../../syntax/ast.ts";

/** A pattern or a type: each stands for a set of values. */
type Values = Pattern | TypeExpression;

type Field = { values: Values; isOptional: boolean };
type Fields = { open: boolean; fields: Map<string, Field> };
type Items = Pick<NodeOf<"listPattern">, "rest"> & { items: readonly Values[] };

/** Types can share their parts, so a comparison gives up after this many. */
const MAX_STEPS = 1000;

function primitiveOf(node: Values): string | undefined {
  if (node.kind === "primitive") return node.name;
  if (node.kind === "constant") return node.value === null ? "null" : "bool";
  return node.kind === "int" || node.kind === "float" || node.kind === "text"
    ? node.kind
    : undefined;
}

function optionsOf(node: Values): readonly Values[] | undefined {
  if (node.kind === "unionType") return node.options;
  const { start, end } = node;
  const primitive = (name: "null" | "int" | "float"): Values => (
    { kind: "primitive", name, start, end }
  );
  if (node.kind === "optionalType") return [node.type, primitive("null")];
  if (primitiveOf(node) === "number") return [primitive("int"), primitive("float")];
}

function itemsOf(node: Values): Items | undefined {
  if (node.kind === "tupleType") return { items: node.items, rest: "none" };
  if (node.kind === "listPattern") return node;
}

function fieldsOf(node: Values): Fields | undefined {
  if (node.kind !== "dictPattern" && node.kind !== "recordType") return undefined;
  const fields = new Map<string, Field>();
  for (const field of node.fields) {
    // Of two tests of one key, a map would keep only one.
    if (field.kind === "typeSpread" || fields.has(field.key.name)) return undefined;
    const values = "type" in field ? field.type : field.pattern;
    fields.set(field.key.name, { values, isOptional: "fallback" in field || "optional" in field });
  }
  return { open: node.open, fields };
}

/** Tells, without evaluating, that one pattern takes all that another does. In notice it says no. */
export class Coverage {
  #stepsLeft = 0;

  constructor(private readonly scopes: Scopes) {}

  covers(wide: Pattern, narrow: Pattern): boolean {
    this.#stepsLeft = MAX_STEPS;
    return this.#covers(wide, narrow);
  }

  /** A bound name as its type, and an alias as what it names. */
  #plain(node: Values): Values {
    for (;;) {
      const owner = node.kind === "name" && this.scopes.references.get(node)?.variable.owner;
      if (owner && owner.kind === "alias") node = owner.type;
      else if (node.kind === "bind" && node.type) node = node.type;
      else return node;
    }
  }

  #covers(wide: Values, narrow: Values): boolean {
    if (this.#stepsLeft-- < 0) return false;
    wide = this.#plain(wide);
    narrow = this.#plain(narrow);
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

  #coversEach({ kind, item }: NodeOf<"listType" | "dictType">, narrow: Values): boolean {
    if (narrow.kind === kind) return this.#covers(item, (narrow as NodeOf<"listType">).item);
    const list = kind === "listType" ? itemsOf(narrow) : undefined;
    const dict = kind === "dictType" ? fieldsOf(narrow) : undefined;
    const parts = list?.items ?? (dict && [...dict.fields.values()].map(({ values }) => values));
    const isOpen = list ? list.rest !== "none" : dict?.open;
    if (isOpen) return primitiveOf(this.#plain(item)) === "any";
    return parts?.every((part) => this.#covers(item, part)) ?? false;
  }

  #coversItems({ items, rest }: Items, narrow: Values): boolean {
    const other = itemsOf(narrow);
    if (rest !== "none" && items.length === 0) return !!other || narrow.kind === "listType";
    if (!other || (other.rest !== "none" && other.rest !== rest)) return false;
    const spare = other.items.length - items.length;
    if (rest === "none" ? spare !== 0 : spare < 0) return false;
    const offset = rest === "start" ? spare : 0;
    return items.every((item, at) => this.#covers(item, other.items[offset + at]));
  }

  #coversFields(wide: Fields | undefined, narrow: Values): boolean {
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

// Finds the types that an expression is expected to have, for completion and hover.
import type { Evaluation } from "../eval/evaluation.ts";
import { UserFunction } from "../eval/functions.ts";
import { valueOf } from "../eval/literals.ts";
import { compileType } from "../eval/types.ts";
import type { Frame, Unit } from "../eval/unit.ts";
import type { BoundedLoader } from "../loaders/loader.ts";
import type { AnyNode, Block, Entry, Expression, Name, Pattern, TypeField } from "../syntax/ast.ts";
import { KINDS, PRIMITIVE_TYPES, Type } from "../types/type.ts";
import { DictBuilder } from "../values/dict.ts";
import type { Meter } from "../values/meter.ts";
import type { Value } from "../values/value.ts";
import { evaluateExpression, startEditorEvaluation } from "./evaluation.ts";
import { type AllowedKey, closestOf, type Guide, UNWRITTEN, type Written } from "./guide.ts";
import { ignoringFaults, type Module, touches } from "./module.ts";
import { PLACEHOLDER } from "./placeholder.ts";
import { TypeGuide } from "./type_guide.ts";
import { valuePathOf } from "./value_path.ts";

/** A type that accepts every value that the pattern matches, and possibly more. */
function typeOfPattern(pattern: Pattern, unit: Unit, frame: Frame): Type {
  const of = (part: Pattern): Type => typeOfPattern(part, unit, frame);
  switch (pattern.kind) {
    case "wildcard":
      return PRIMITIVE_TYPES.any;
    case "bind":
      return pattern.type ? compileType(pattern.type, unit)(frame) : PRIMITIVE_TYPES.any;
    case "listPattern":
      return pattern.rest === "start"
        ? PRIMITIVE_TYPES.any
        : new Type({ kind: "tuple", items: pattern.items.map(of) });
    case "dictPattern": {
      const keys = new DictBuilder(unit.meter);
      const distinct = new Map(pattern.fields.map((field) => [field.key.name, field]));
      const fields = [...distinct].map(([key, { pattern, fallback, start, end }]) => {
        keys.set(key, null);
        return {
          type: of(pattern),
          isOptional: !!fallback,
          place: { source: unit.source, start, end },
        };
      });
      return new Type({ kind: "record", layout: keys.finish().layout, fields, open: pattern.open });
    }
    default:
      return compileType(pattern, unit)(frame);
  }
}

/** An expression for the type of a key. It is a `type` binding, as only those may have defaults. */
function typeOfField({ start, end, type }: TypeField): Expression {
  const name: Name = { kind: "name", start, end, name: PLACEHOLDER };
  const bindings: Block["bindings"] = [{ kind: "alias", start, end, name, type }];
  const block: Block = { kind: "block", start, end, bindings, result: { ...name } };
  return { kind: "blockGroup", start, end, block };
}

/** The `T` of `with_defaults T`. */
function typeFilledBy(node: Expression, module: Module): Expression | undefined {
  while (node.kind === "group") node = node.inner;
  if (node.kind !== "apply" || node.callee.kind !== "name") return undefined;
  const isBuiltin = !module.scopes.references.has(node.callee);
  return isBuiltin && node.callee.name === "with_defaults" ? node.argument : undefined;
}

/**
 * An expression for the function or the type that the value of `root` is checked against. A pattern
 * that `root` is bound to is returned as a lambda with that parameter.
 */
function checkedAgainst(root: AnyNode, module: Module): Expression | undefined {
  const parent = module.parentOf(root);
  if (parent?.kind === "apply" && parent.argument === root) return parent.callee;
  if (parent?.kind === "operation" && parent.first === root) {
    return /^(\|>|#)$/.test(parent.rest[0].operator) ? parent.rest[0].value : undefined;
  }
  if (parent?.kind === "typeField" && parent.fallback === root) return typeOfField(parent);
  if (parent?.kind !== "let" && parent?.kind !== "patternField") return undefined;
  const { start, end } = parent.pattern;
  const body: Expression = { kind: "constant", start: end, end, value: null };
  return { kind: "lambda", start, end, parameter: parent.pattern, body };
}

function writtenOf(node: AnyNode): Written {
  if (node.kind === "list" || node.kind === "listFor") return { ...UNWRITTEN, kinds: KINDS.list };
  if (node.kind !== "dict" && node.kind !== "dictFor") return UNWRITTEN;
  const entries = new Map<string, Value | undefined>();
  for (const entry of node.kind === "dict" ? node.entries : []) {
    if (entry.kind !== "entry" || entry.key.name === PLACEHOLDER) continue;
    const { key, value } = entry;
    const isLiteral = value.kind === "text" || value.kind === "int" || value.kind === "constant";
    entries.set(key.name, isLiteral ? valueOf(value) : undefined);
  }
  return { kinds: KINDS.dict, entries };
}

/**
 * The options that best fit what is written in `node`, such as its `kind`. Each is kept once, or
 * their number could double at each level of a type that contains itself.
 */
function narrowed(guides: Guide[], node: AnyNode, meter: Meter): Guide[] {
  const written = writtenOf(node);
  const seen = new Set<unknown>();
  const options = guides.flatMap((guide) => guide.narrowedTo(written))
    .filter(({ identity }) => !seen.has(identity) && seen.add(identity));
  if (options.length < 2) return options;
  meter.spend(options.length * written.entries.size);
  return closestOf(options, (guide) => guide.conflicts());
}

/** A guide for each type that `node` may be expected to have. It can throw a fault. */
export function guidesTo(node: AnyNode, module: Module, evaluation: Evaluation): Guide[] {
  const { meter } = evaluation;
  const { root, segments } = valuePathOf(node, module);
  const checker = checkedAgainst(root, module);
  const test = checker &&
    evaluateExpression(typeFilledBy(checker, module) ?? checker, module, evaluation);
  const types = test instanceof UserFunction
    ? test.parameters().map(({ pattern, unit, frame }) => typeOfPattern(pattern, unit, frame))
    : test instanceof Type
    ? [test]
    : [];
  let guides: Guide[] = types.map((type) => new TypeGuide(type, meter));
  for (const { collection, step } of segments) {
    guides = narrowed(guides, collection, meter).flatMap((guide) =>
      (collection.kind.startsWith("list")
        ? guide.atIndex(step as number | undefined)
        : guide.atKey(step as string | undefined)) ?? []
    );
  }
  return narrowed(guides, node, meter);
}

/** What the expected type says of the key that is written in a dict at an offset. */
export function allowedKeyAt(
  module: Module,
  offset: number,
  loader: BoundedLoader,
): AllowedKey | undefined {
  const entry = module.nodes.find((node): node is Entry =>
    node.kind === "entry" && touches(node.key, offset)
  );
  if (!entry) return undefined;
  const around = module.parentOf(entry)!;
  const dict = around.kind === "guarded" ? module.parentOf(around)! : around;
  return ignoringFaults(() =>
    guidesTo(dict, module, startEditorEvaluation(loader))
      .flatMap((guide) => guide.key(entry.key.name) ?? []).at(0)
  );
}

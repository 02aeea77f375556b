// Finds the types that an expression is expected to have, for completion and hover.
import type { Fact } from "../../analysis/facts.ts";
import { optionsOf, soleOption } from "../../analysis/options.ts";
import { testedBy } from "../../analysis/pattern_type.ts";
import { isVague } from "../../analysis/patterns.ts";
import type { AnyNode, Key } from "../../syntax/ast.ts";
import {
  type AllowedKey,
  closestOf,
  type Guide,
  type PartlyWritten,
  UNWRITTEN,
} from "../../types/guide.ts";
import type { Type } from "../../types/type.ts";
import { KINDS } from "../../values/kinds.ts";
import type { Meter } from "../../values/meter.ts";
import { mergeAround, valuePathOf } from "../documents/value_path.ts";
import { type Leg, RouteFinder, writtenIn } from "./key_routes.ts";
import type { Knowledge } from "./knowledge.ts";
import { TypeGuide } from "./type_guide.ts";

/** The function or the type that the value of `root` is given to. */
function receiverOf(root: AnyNode, { module }: Knowledge): AnyNode | undefined {
  const parent = module.parentOf(root);
  if (parent?.kind === "apply" && parent.argument === root) return parent.callee;
  if (parent?.kind === "operation" && parent.first === root) {
    return /^(\|>|#)$/.test(parent.rest[0].operator) ? parent.rest[0].value : undefined;
  }
  return /^(let|patternField|typeField)$/.test(parent?.kind ?? "") ? parent : undefined;
}

/** A type itself, the parameter of each clause of a function, or the `T` of `with_defaults T`. */
function typesTakenBy(receiver: Fact, known: Knowledge, meter: Meter): Type[] {
  return optionsOf(receiver, meter).flatMap((option) => {
    if (option.kind === "closure") {
      return known.analysis.clausesOf(option).map(({ parameter }) => parameter);
    }
    const isFilling = option.kind === "builtin" && option.name === "with_defaults" && option.first;
    const type = isFilling ? soleOption(option.first!.fact, meter) : option;
    return type?.kind === "type" ? [type.type] : [];
  });
}

function guidesOf(types: Type[], meter: Meter): Guide[] {
  // The items of `[.., last]` have no known index.
  return types.filter(({ shape }) => shape.kind !== "tuple" || shape.rest !== "start")
    .map((type) => new TypeGuide(testedBy(type), meter));
}

/** What is known of a value. For a dict, that includes the layers that it is merged with. */
function writtenOf(node: AnyNode, known: Knowledge, meter: Meter): PartlyWritten {
  if (node.kind === "list" || node.kind === "listFor") return { ...UNWRITTEN, kinds: KINDS.list };
  if (node.kind !== "dict" && node.kind !== "dictFor") return UNWRITTEN;
  const dicts = [mergeAround(node, known.module), node]
    .map((whole) => soleOption(known.analysis.factOf(whole), meter));
  const dict = dicts.find((option) => option?.kind === "dict");
  return dict ? writtenIn(dict, meter) : { ...UNWRITTEN, kinds: KINDS.dict };
}

/**
 * The options that best fit what is written in a value, such as its `kind`. Each is kept once, or
 * their number could double at each level of a type that contains itself.
 */
function narrowed(guides: Guide[], written: PartlyWritten, meter: Meter): Guide[] {
  const seen = new Set<unknown>();
  const options = guides.flatMap((guide) => guide.narrowedTo(written))
    .filter(({ identity }) => !seen.has(identity) && seen.add(identity));
  if (options.length < 2) return options;
  meter.spend(options.length * written.entries.size);
  return closestOf(options, (guide) => guide.conflicts());
}

/** The last leg is the value itself, which takes no further step. */
function followed(guides: Guide[], legs: readonly Leg[], meter: Meter): Guide[] {
  for (const { written, step } of legs.slice(0, -1)) {
    guides = narrowed(guides, written, meter).flatMap((guide) =>
      (written.kinds === KINDS.list
        ? guide.atIndex(step as number | undefined)
        : guide.atKey(step as string | undefined)) ?? []
    );
  }
  return narrowed(guides, legs.at(-1)!.written, meter);
}

function firstKeyOf(node: AnyNode): Key | undefined {
  return node.kind === "dict" ? node.entries.find((one) => one.kind === "entry")?.key : undefined;
}

/**
 * The guides for a dict that meets a type only further on, such as through a name, as the result of
 * a function or in a file that imports this one. `nodes` are the values around it from the
 * outermost in, and then the dict itself. `legs` has a leg for each.
 */
function distantGuides(nodes: AnyNode[], legs: Leg[], known: Knowledge, meter: Meter): Guide[] {
  const at = nodes.findIndex(firstKeyOf);
  if (at < 0) return [];
  const finder = new RouteFinder(known.module.source, firstKeyOf(nodes[at])!, meter);
  const guidesFor = ([fact, type]: [Fact, Type]): Guide[] => {
    const route = isSpecific(type) && known.ask(() => finder.routeIn(fact));
    if (!route) return [];
    const joint = { written: route.at(-1)!.written, step: legs[at].step };
    const whole = [...route.slice(0, -1), joint, ...legs.slice(at + 1)];
    return followed(guidesOf([type], meter), whole, meter);
  };
  const own = known.tests.flatMap(guidesFor);
  return own.length > 0 ? own : known.testsOfImporters().flatMap(guidesFor);
}

function isSpecific(type: Type): boolean {
  return !isVague(testedBy(type));
}

/** A guide for each type that `node` may be expected to have. It can throw a fault. */
export function guidesTo(node: AnyNode, known: Knowledge, meter: Meter): Guide[] {
  const { root, segments } = valuePathOf(node, known.module);
  const receiver = receiverOf(root, known);
  const types = receiver
    ? typesTakenBy(known.factOf(receiver), known, meter).filter(isSpecific)
    : [];
  const nodes = [...segments.map(({ collection }) => collection), node];
  const legs = nodes.map((one, at) => ({
    written: writtenOf(one, known, meter),
    step: segments[at]?.step,
  }));
  const near = followed(guidesOf(types, meter), legs, meter);
  return near.length > 0 ? near : distantGuides(nodes, legs, known, meter);
}

/** What the expected type says of a key, if that is written in a dict. */
export function allowedKeyFor(key: AnyNode, known: Knowledge): AllowedKey | undefined {
  const { module } = known;
  const entry = module.parentOf(key);
  if (entry?.kind !== "entry" || entry.key !== key) return undefined;
  return known.ask((meter) =>
    guidesTo(module.parentOf(entry)!, known, meter)
      .flatMap((guide) => guide.key(entry.key.name) ?? []).at(0)
  );
}

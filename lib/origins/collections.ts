// The origins of the lists and dicts that a program writes out, or makes with a comprehension.
import type { Span } from "../diagnostics/source.ts";
import type { Code, Unit } from "../eval/compiler/unit.ts";
import type { DictItem, Expression, ListItem, NodeOf } from "../syntax/ast.ts";
import { Dict } from "../values/dict.ts";
import { isList } from "../values/value.ts";
import { CommentTracer } from "./comment_tracer.ts";
import { assembled, itemOrigins, type Origin, partOriginAt, partOrigins } from "./origin.ts";
import { Entries } from "./overriding.ts";
import type { Tracer } from "./tracer.ts";

/** What a list or a dict has been given so far. */
export class Collected extends Entries {
  /** For a comprehension, what each loop runs over, and how many of its items have been taken. */
  loops: { items: Origin; taken: number }[] | undefined;
}

function addPart(origin: Origin, { parts }: Collected): void {
  parts.push(origin);
}

function addKey(origin: Origin, { keys }: Collected): void {
  keys.push(origin);
}

function commentOf(owner: Span, unit: Unit, tracer: Tracer): string | undefined {
  return tracer instanceof CommentTracer ? tracer.commentOf(owner, unit.source) : undefined;
}

/** Has `add` called with each origin of a key or an item, which takes the comment of `owner`. */
function listenWithComment(
  node: Expression,
  owner: Span,
  add: typeof addPart,
  unit: Unit,
  tracer: Tracer,
): void {
  const comment = commentOf(owner, unit, tracer);
  if (comment === undefined) return tracer.listen(node, add);
  tracer.listen(node, (origin, collected: Collected) => {
    const commented = origin.copy(tracer.meter);
    commented.comment = comment;
    add(commented, collected);
  });
}

function gatherList(node: Expression, unit: Unit, code: Code, tracer: Tracer): Code {
  const place = unit.placeOf(node);
  // The copy has no spare capacity.
  return tracer.gather(
    code,
    () => new Collected(),
    (list, { parts }) => assembled(list, place, parts.slice(), undefined, tracer.meter),
  );
}

function gatherDict(node: Expression, by: string, unit: Unit, code: Code, tracer: Tracer): Code {
  const { meter } = tracer;
  const place = unit.placeOf(node);
  // An inline cache. Most dicts of one literal have the same keys, and so can share their origins.
  let lastKeys: Origin[] = [];
  return tracer.gather(code, () => new Collected(), (value, entries) => {
    const { keys, parts } = entries;
    if (keys.length > (value as Dict).keys.length) {
      return entries.originOf(value as Dict, place, { by, place, calls: tracer.calls }, meter);
    }
    const isCached = keys.length === lastKeys.length &&
      keys.every((key, at) => key === lastKeys[at]);
    if (!isCached) lastKeys = keys.slice();
    const origin = assembled(value, place, parts.slice(), lastKeys, meter);
    origin.layers = entries.layers;
    if (tracer.keepsCallsOfDicts) origin.calls = tracer.calls;
    return origin;
  });
}

function listenToItem(item: ListItem, unit: Unit, tracer: Tracer): void {
  if (item.kind === "guarded") return listenToItem(item.value, unit, tracer);
  if (item.kind !== "spread") return listenWithComment(item, item, addPart, unit, tracer);
  const place = unit.placeOf(item);
  tracer.listen(item.value, (whole, { parts }: Collected) => {
    for (const part of itemOrigins(whole, place, tracer.meter)) parts.push(part);
  });
}

export function traceList(
  node: NodeOf<"list">,
  unit: Unit,
  compile: () => Code,
  tracer: Tracer,
): Code {
  for (const item of node.items) listenToItem(item, unit, tracer);
  return gatherList(node, unit, compile(), tracer);
}

export function traceListFor(
  node: NodeOf<"listFor">,
  unit: Unit,
  compile: () => Code,
  tracer: Tracer,
): Code {
  listenWithComment(node.value, node.value, addPart, unit, tracer);
  return gatherList(node, unit, compile(), tracer);
}

/** This runs before the spread itself, which will refuse a value of the wrong form. */
function addSpread(whole: Origin, entries: Collected, { meter }: Tracer): void {
  if (whole.value instanceof Dict) return entries.addAll(whole, meter);
  for (const pair of partOrigins(whole, meter)) {
    if (!isList(pair.value) || pair.value.length !== 2) return;
    entries.add(partOriginAt(pair, 0, meter), partOriginAt(pair, 1, meter));
  }
}

function listenToEntry(entry: DictItem, unit: Unit, tracer: Tracer): void {
  switch (entry.kind) {
    case "guarded":
      return listenToEntry(entry.value, unit, tracer);
    case "spread":
      return tracer.listen(
        entry.value,
        (whole, entries: Collected) => addSpread(whole, entries, tracer),
      );
    case "computedEntry":
      listenWithComment(entry.key, entry, addKey, unit, tracer);
      return tracer.listen(entry.value, addPart);
    case "entry": {
      const key = tracer.written(entry.key.name, unit.placeOf(entry.key));
      key.comment = commentOf(entry, unit, tracer);
      return tracer.listen(entry.value, (part, entries: Collected) => entries.add(key, part));
    }
  }
}

export function traceDict(
  node: NodeOf<"dict">,
  unit: Unit,
  compile: () => Code,
  tracer: Tracer,
): Code {
  for (const entry of node.entries) listenToEntry(entry, unit, tracer);
  const hasSpread = node.entries.some(({ kind }) => kind === "spread" || kind === "guarded");
  return gatherDict(node, hasSpread ? "a spread" : "a repeated key", unit, compile(), tracer);
}

export function traceDictFor(
  node: NodeOf<"dictFor">,
  unit: Unit,
  compile: () => Code,
  tracer: Tracer,
): Code {
  listenWithComment(node.key, node.key, addKey, unit, tracer);
  tracer.listen(node.value, addPart);
  return gatherDict(node, "a repeated key", unit, compile(), tracer);
}

// Completes the keys that a value is known to have: after a dot, in an index and in a pattern.
import { CompletionItemKind } from "vscode-languageserver";
import { typeTextOf } from "../../analysis/describe.ts";
import type { Fact } from "../../analysis/facts.ts";
import { kindsOf } from "../../analysis/options.ts";
import type { AnyNode } from "../../syntax/ast.ts";
import { importedDescriptionOf } from "../../types/schemas/schema_guide.ts";
import { KINDS } from "../../values/kinds.ts";
import type { Meter } from "../../values/meter.ts";
import { descriptionParagraphs } from "../documents/markup.ts";
import type { Module } from "../documents/module.ts";
import { commentOn, declarationAt } from "../knowledge/declarations.ts";
import type { Knowledge } from "../knowledge/knowledge.ts";
import { importedTypeOf, type KnownKey, knownKeysOf } from "../knowledge/known_keys.ts";
import type { Completion } from "./completion.ts";
import { detailOf } from "./typed_completion.ts";

/** A key's type may take reading a file, so only this many keys are offered with one. */
const MAX_DESCRIBED = 2000;

const ITEM_KINDS = {
  [KINDS.type]: CompletionItemKind.Interface,
  [KINDS.function]: CompletionItemKind.Function,
};

function itemFor(key: KnownKey, module: Module, meter: Meter): Completion {
  const { name, fact, declared } = key;
  const kind = !declared && ITEM_KINDS[kindsOf(fact, meter)] || CompletionItemKind.Field;
  const imported = !declared && importedTypeOf(fact, meter);
  const written = !declared && !imported && declarationAt(key.place, module);
  const description = imported
    ? importedDescriptionOf(imported)
    : written
    ? commentOn(written)
    : declared?.description;
  const detail = declared ? detailOf(declared) : typeTextOf(fact, meter);
  return { label: name, kind, detail, docs: descriptionParagraphs(description)[0] };
}

/** Each label is a key as it is, without quotes. `kinds` selects keys by the kind of their value. */
export function keysOf(whole: Fact, known: Knowledge, kinds: number = KINDS.any): Completion[] {
  const keys = known.ask((meter) => knownKeysOf(whole, meter)) ?? [];
  return [...keys].flatMap(([label, describe], at) => {
    const described = at < MAX_DESCRIBED && known.ask((meter) => {
      const key = describe();
      const isWanted = kinds === KINDS.any || kindsOf(key.fact, meter) & kinds;
      return isWanted ? [itemFor(key, known.module, meter)] : [];
    });
    return described || [{ label, kind: CompletionItemKind.Field }];
  });
}

/** Whether a name with dots, such as `lib.Service`, stands where a type does. */
export function isInTypePosition(node: AnyNode, module: Module): boolean {
  const parent = module.parentOf(node)!;
  if (parent.kind === "operand") return parent.operator === "#";
  if (parent.kind === "whereType" || parent.kind === "typeField") return parent.type === node;
  return /^(bind|alias|typeSpread|\w+Type)$/.test(parent.kind);
}

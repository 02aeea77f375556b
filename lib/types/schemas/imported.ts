// A schema as a type of the language.
import { KINDS } from "../../values/kinds.ts";
import type { Value } from "../../values/value.ts";
import type { Choice } from "../mismatches/choices.ts";
import type { Found } from "../mismatches/mismatch.ts";
import { type DefaultListener, type ImportedSchema, Type } from "../type.ts";
import { keywordsOf } from "./compile.ts";
import { DefaultFiller } from "./defaults.ts";
import { unlessBroken, withConjuncts } from "./expansion.ts";
import { choicesOf } from "./expectations.ts";
import { keywordsWith } from "./keywords.ts";
import { KindTable } from "./kind_table.ts";
import { MismatchFinder } from "./mismatch_finder.ts";
import type { Schema } from "./schema.ts";
import { unfold } from "./unfold.ts";
import { holds } from "./validation.ts";

/** One schema that stands for a union of several. Among resources, the kind selects the option. */
function unionOf(schemas: Schema[]): Schema {
  const [first] = schemas;
  if (schemas.length === 1) return first;
  const tables = schemas.flatMap((schema) => keywordsOf(schema).logic?.kinds ?? []);
  if (tables.length < schemas.length) return first.derive(keywordsWith({}, { anyOf: schemas }), "");
  const kinds = new KindTable(first.meter);
  for (const table of tables) kinds.addAll(table);
  return first.derive(keywordsWith({ kinds: KINDS.dict }, { kinds }), "Resource");
}

export class Imported implements ImportedSchema {
  constructor(readonly schema: Schema) {}

  get name(): string {
    const { name, parent, step, document: { file: { source } } } = this.schema;
    if (name || source.secret) return name || source.name;
    return parent ? String(typeof step === "number" ? parent.step : step) : fileNameOf(source.name);
  }

  get description(): string | undefined {
    const { schema } = this;
    const [kind, other] = schema.keywords?.logic?.kinds?.kinds ?? [];
    const described = kind && !other ? schema.keywords!.logic!.kinds!.versionsOf(kind)[0] : this;
    return schema.document.file.source.secret ? undefined : described.schema.text("description");
  }

  holds(value: Value, depth: number): boolean {
    return holds(this.schema, value, depth);
  }

  explain(value: Value, depth: number, others: ImportedSchema[] = []): Found {
    const schema = unionOf([this, ...others as Imported[]].map(({ schema }) => schema));
    const finder = new MismatchFinder(schema.meter);
    // The search goes further than the test did, and may meet a broken part of the schema.
    const mismatches = unlessBroken(() => finder.find([schema], value, depth).mismatches);
    return mismatches
      ? { mismatches, isPartial: finder.isPartial }
      : { mismatches: [finder.unexplained(schema, value)], isPartial: true };
  }

  choices(): Choice[] {
    const choices = unlessBroken(() => choicesOf(withConjuncts([this.schema])));
    const { name } = this;
    return choices?.map((one) => one.name ? { ...one, name } : one) ??
      [{ kinds: KINDS.data, words: name }];
  }

  withDefaults(value: Value, depth: number, listener?: DefaultListener): Value {
    const { schema } = this;
    return schema.dialect?.kubernetes
      ? value
      : new DefaultFiller(listener).fill([schema], value, depth);
  }

  unfold(): Type {
    return unfold(this.schema, typeOfSchema);
  }
}

/** `workflow`, for `schemas/workflow.json`. */
function fileNameOf(path: string): string {
  return path.split(/[/\\]/).at(-1)!.replace(/\.(jsonc?|ya?ml)$/i, "").replace(/\.schema$/, "");
}

export function typeOfSchema(schema: Schema): Type {
  return schema.type ??= new Type({ kind: "imported", schema: new Imported(schema) });
}

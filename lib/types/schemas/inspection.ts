// What `ryan validate` needs to know about a schema, beyond whether it holds a value.
import { toFault } from "../../diagnostics/fault.ts";
import { Dict } from "../../values/dict.ts";
import { KINDS } from "../../values/kinds.ts";
import type { Meter } from "../../values/meter.ts";
import { isList, type Value } from "../../values/value.ts";
import { optionsIn, type Type } from "../type.ts";
import { keywordsOf, targetOf } from "./compile.ts";
import type { Imported } from "./imported.ts";
import { KindTable } from "./kind_table.ts";
import type { Schema } from "./schema.ts";

function schemaOf({ shape }: Type): Schema | undefined {
  return shape.kind === "imported" ? (shape.schema as Imported).schema : undefined;
}

/** Whether a document is an OpenAPI description, as opposed to a schema. */
export function isOpenApi(document: Value, meter: Meter): boolean {
  return document instanceof Dict &&
    ["swagger", "openapi"].some((key) => document.get(key, meter) !== undefined);
}

/** Whether a document is Kubernetes' OpenAPI description, a resource such as a CRD, or a list. */
export function isKubernetes(document: Value, meter: Meter): boolean {
  const at = (value: Value | undefined, key: string): Value | undefined =>
    value instanceof Dict ? value.get(key, meter) : undefined;
  if (isList(document)) return document.some((item) => at(item, "kind") !== undefined);
  if (!isOpenApi(document, meter)) {
    const kind = at(document, "kind");
    return typeof kind === "string" && at(document, "$schema") === undefined &&
      (at(document, "apiVersion") !== undefined || /^CustomResourceDefinition|List$/.test(kind));
  }
  const table = at(document, "definitions") ?? at(at(document, "components"), "schemas");
  return table instanceof Dict &&
    table.values.some((schema) => at(schema, "x-kubernetes-group-version-kind") !== undefined);
}

/** The schema of each option of a type, whatever constraints are put on it. */
export function schemasOfOptions(type: Type, meter: Meter): (Schema | undefined)[] {
  return optionsIn([type], meter).flatMap((option) =>
    option.shape.kind === "constrained"
      ? meter.withStackRoom((base) => schemasOfOptions(base, meter), option.shape.base)
      : [schemaOf(option)]
  );
}

/** The kinds of a type that is a `Resource`, or a union of one with others and with single kinds. */
export function resourceKindsOf(type: Type, meter: Meter): KindTable | undefined {
  const schemas = schemasOfOptions(type, meter);
  const tables = schemas.flatMap((schema) => schema?.keywords?.logic?.kinds ?? []);
  if (tables.length < schemas.length) return undefined;
  if (!schemas.some((schema) => schema!.givenName === "Resource")) return undefined;
  const all = new KindTable(meter);
  for (const table of tables) all.addAll(table);
  return all;
}

/** Whether an imported type has no keyword that tests anything. */
export function testsNothing(type: Type): boolean {
  const schema = schemaOf(type)!;
  if (!(schema.value instanceof Dict) || schema.partCount === 0) return false;
  const { kinds, literals, assertions, dict, list, logic } = keywordsOf(schema);
  return kinds === KINDS.data && literals.length + assertions.length === 0 &&
    !dict && !list && !logic;
}

/** Whether an imported type lists or requires a key of the value itself, in any of its options. */
export function mentionsKey(type: Type, key: string, meter: Meter): boolean {
  const schemas = new Set([schemaOf(type)!]);
  for (const schema of schemas) {
    try {
      const { dict, logic } = keywordsOf(schema);
      meter.spend(1 + (dict?.required.length ?? 0));
      if ((dict?.names?.find(key, meter) ?? -1) >= 0 || dict?.required.includes(key)) return true;
      if (!logic) continue;
      const inner = [logic.allOf, logic.anyOf, logic.oneOf, logic.if, logic.then, logic.else]
        .flat();
      meter.chargeList(inner.length);
      for (const one of [...inner, logic.not]) if (one) schemas.add(one);
      schemas.add(targetOf(schema) ?? schema);
    } catch (error) {
      // A broken part is an error only when a value reaches it.
      if (toFault(error).kind === "limit") throw error;
    }
  }
  return false;
}

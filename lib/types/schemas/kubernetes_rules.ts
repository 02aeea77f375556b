// What the Kubernetes API server does with `--validate=strict`, beyond what its schemas say.
import { compareNumbers } from "../../values/arithmetic.ts";
import { Layout } from "../../values/dict.ts";
import { KINDS } from "../../values/kinds.ts";
import type { Int, Numeric } from "../../values/value.ts";
import { type Assertion, formatAssertion } from "./assertions.ts";
import { BASE64, QUANTITY } from "./formats.ts";
import { DictKeywords, type Keywords, keywordsWith } from "./keywords.ts";
import { objectMetaFor } from "./object_meta.ts";
import type { Schema } from "./schema.ts";

function fitsInBits(bits: number, least: Int, most: Int): Assertion {
  return {
    keyword: "format",
    kinds: KINDS.number,
    holds: (value) =>
      compareNumbers(value as Numeric, least) >= 0 && compareNumbers(value as Numeric, most) <= 0,
    failure: () => `does not fit in ${bits} bits`,
  };
}

const INT32 = fitsInBits(32, -(2 ** 31), 2 ** 31 - 1);
const INT64 = fitsInBits(64, -(2n ** 63n), 2n ** 63n - 1n);

function applyToScalars(schema: Schema, keywords: Keywords): void {
  const { meter, step, dialect } = schema;
  const format = schema.text("format");
  const add = (assertion: Assertion): void => {
    keywords.assertions = [...keywords.assertions, assertion];
  };
  if (format === "int-or-string" || schema.get("x-kubernetes-int-or-string") === true) {
    keywords.kinds = KINDS.number | KINDS.text;
    keywords.needsWhole = true;
  }
  if (format === "byte") add(formatAssertion(BASE64, meter));
  if (dialect!.kubernetes !== "built-in") return;
  if (format === "int32" || format === "int-or-string") add(INT32);
  if (format === "int64") add(INT64);
  if (typeof step === "string" && step.endsWith(".api.resource.Quantity")) {
    keywords.kinds = KINDS.number | KINDS.text;
    keywords.logic = undefined;
    add(formatAssertion(QUANTITY, meter));
  }
}

/** Adds `apiVersion`, `kind` and `metadata`. What a CRD says of them counts as well. */
function allowResourceKeys(schema: Schema, dict: DictKeywords): void {
  const { meter } = schema;
  const names = new Layout();
  const properties: Schema[] = [];
  const declared = (key: string): Schema | undefined =>
    dict.names && dict.properties[dict.names.find(key, meter)];
  const add = (key: string, property: Schema): void => {
    if (names.find(key, meter) >= 0) return;
    names.append(key, meter);
    properties.push(property);
  };
  for (const key of ["apiVersion", "kind"]) {
    add(key, declared(key) ?? schema.derive(keywordsWith({ kinds: KINDS.text }), ""));
  }
  const [objectMeta, metadata] = [objectMetaFor(schema.document), declared("metadata")];
  if (metadata) metadata.resourcePart = "metadata";
  add(
    "metadata",
    metadata?.derive(keywordsWith({}, { allOf: [objectMeta, metadata] })) ?? objectMeta,
  );
  dict.properties.forEach((property, at) => add(dict.names!.keys[at], property));
  [dict.names, dict.properties] = [names, properties];
}

function applyToDicts(schema: Schema, keywords: Keywords): void {
  const isCustom = schema.dialect!.kubernetes === "custom";
  const isResource = schema.resourcePart === "root" ||
    schema.get("x-kubernetes-embedded-resource") === true;
  const listsKeys = keywords.dict?.names !== undefined ||
    (isCustom && schema.get("type") === "object");
  if (!listsKeys && !isResource && !keywords.dict) return;
  const dict = keywords.dict ??= new DictKeywords();
  const isOpen = schema.isInCombinator || schema.resourcePart === "metadata" ||
    schema.get("x-kubernetes-preserve-unknown-fields") === true;
  dict.dropsNulls = true;
  if (listsKeys && !isOpen) dict.additional ??= schema.derive(keywordsWith({ kinds: 0 }), "");
  if (isCustom) {
    const hasDefault = (key: string): boolean =>
      schema.part("properties")?.part(key)?.get("default") !== undefined;
    dict.required = dict.required.filter((key) => !hasDefault(key));
  }
  if (isResource) allowResourceKeys(schema, dict);
}

export function applyKubernetesRules(schema: Schema, keywords: Keywords): void {
  keywords.isNullable = schema.get("nullable") === true;
  applyToScalars(schema, keywords);
  applyToDicts(schema, keywords);
}

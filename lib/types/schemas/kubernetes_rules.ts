// What the Kubernetes API server does with `--validate=strict`, beyond what its schemas say.
import { allOf, code } from "../../diagnostics/wording.ts";
import { compareNumbers } from "../../values/arithmetic.ts";
import { Dict, Layout } from "../../values/dict.ts";
import { KINDS } from "../../values/kinds.ts";
import { uniqueItems } from "../../values/unique.ts";
import { type Int, isList, type List, type Numeric, type Value } from "../../values/value.ts";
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
  const distinct = dialect!.kubernetes === "custom" && distinctItems(schema);
  if (distinct) add(distinct);
  if (dialect!.kubernetes !== "built-in") return;
  if (format === "int32" || format === "int-or-string") add(INT32);
  if (format === "int64") add(INT64);
  if (typeof step === "string" && step.endsWith(".api.resource.Quantity")) {
    keywords.kinds = KINDS.number | KINDS.text;
    keywords.logic = undefined;
    add(formatAssertion(QUANTITY, meter));
  }
}

/** The server then drops `status` from what it is sent, once it has refused any unknown key. */
function hasStatusSubresource({ resourcePart, parent }: Schema): boolean {
  const subresources = parent?.parent?.part("subresources");
  return resourcePart === "root" && subresources?.get("status") instanceof Dict;
}

/** A schema that allows any value for the keys that `schema` has. */
function keysOnly(schema: Schema): Schema {
  const { keys: names, values } = (schema.get("properties") ?? {}) as Partial<Dict>;
  const [anything, nothing] = [KINDS.data, 0].map((kinds) =>
    schema.derive(keywordsWith({ kinds }), "")
  );
  if (!names || schema.get("x-kubernetes-preserve-unknown-fields") === true) return anything;
  const dict = Object.assign(new DictKeywords(), {
    names: (schema.get("properties") as Dict).layout,
    properties: values!.map(() => anything),
    additional: nothing,
  });
  return schema.derive(keywordsWith({ dict }), "");
}

/** For a list of the type `set` or `map`, whose items or their keys must not repeat. */
function distinctItems(schema: Schema): Assertion | undefined {
  const { meter } = schema;
  const type = schema.get("x-kubernetes-list-type");
  const keys = type === "map" ? listKeysOf(schema) : undefined;
  if (type !== "set" && !keys?.length) return undefined;
  const identityOf = (item: Value): Value =>
    keys && item instanceof Dict ? keys.map((key) => item.get(key, meter) ?? null) : item;
  function firstRepeatIn(value: Value): number {
    meter.chargeList((value as List).length * (keys?.length ?? 1));
    let [first, distinct] = [-1, 0];
    uniqueItems((value as List).map(identityOf), meter, (at, kept) => {
      if (kept === distinct) distinct++;
      else if (first < 0) first = at;
    });
    return first;
  }
  return {
    keyword: "x-kubernetes-list-type",
    kinds: KINDS.list,
    holds: (value) => (value as List).length < 2 || firstRepeatIn(value) < 0,
    failure: (value) =>
      `repeats ${keys ? `the ${allOf(keys.map((key) => code(key)))} of ` : ""}an item at index ${
        firstRepeatIn(value)
      }`,
  };
}

export function listKeysOf(schema: Schema): string[] {
  const keys = schema.get("x-kubernetes-list-map-keys") ?? [];
  return isList(keys) ? keys.filter((key) => typeof key === "string") : [];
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
  const status = hasStatusSubresource(schema) && declared("status");
  if (status) add("status", keysOnly(status));
  dict.properties.forEach((property, at) => add(dict.names!.keys[at], property));
  [dict.names, dict.properties] = [names, properties];
}

/** Keys that the published schemas require, but for which the server has a default. */
const NOT_REALLY_REQUIRED: Readonly<Record<string, string>> = {
  "io.k8s.api.core.v1.HTTPHeader": "value",
  "io.k8s.api.core.v1.SleepAction": "seconds",
  "io.k8s.api.rbac.v1.RoleRef": "apiGroup",
};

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
  if (
    !isCustom && typeof schema.step === "string" && Object.hasOwn(NOT_REALLY_REQUIRED, schema.step)
  ) {
    dict.required = dict.required.filter((key) => key !== NOT_REALLY_REQUIRED[schema.step!]);
  }
  if (isResource && schema.resourcePart !== "root") {
    dict.required = [...new Set([...dict.required, "apiVersion", "kind"])];
  }
  if (isResource) allowResourceKeys(schema, dict);
}

export function applyKubernetesRules(schema: Schema, keywords: Keywords): void {
  keywords.isNullable = schema.get("nullable") === true;
  applyToScalars(schema, keywords);
  applyToDicts(schema, keywords);
}

// The schema of a resource's `metadata`. A CRD leaves it out, since the API server supplies it.
import { Source } from "../../diagnostics/source.ts";
import { DictBuilder } from "../../values/dict.ts";
import type { Meter } from "../../values/meter.ts";
import type { Value } from "../../values/value.ts";
import { KUBERNETES_BUILT_IN } from "./dialects.ts";
import type { References } from "./references.ts";
import { type Document, Schema } from "./schema.ts";

const TEXT = { type: "string" };
const INT = { type: "integer" };
const BOOL = { type: "boolean" };
const TIME = { type: "string", format: "date-time" };
const TEXTS_BY_KEY = { type: "object", additionalProperties: TEXT };

const OWNER_REFERENCE = {
  title: "OwnerReference",
  type: "object",
  required: ["apiVersion", "kind", "name", "uid"],
  properties: {
    apiVersion: TEXT,
    blockOwnerDeletion: BOOL,
    controller: BOOL,
    kind: TEXT,
    name: TEXT,
    uid: TEXT,
  },
};

const MANAGED_FIELDS_ENTRY = {
  title: "ManagedFieldsEntry",
  type: "object",
  properties: {
    apiVersion: TEXT,
    fieldsType: TEXT,
    fieldsV1: { type: "object" },
    manager: TEXT,
    operation: TEXT,
    subresource: TEXT,
    time: TIME,
  },
};

const OBJECT_META = {
  title: "ObjectMeta",
  type: "object",
  properties: {
    annotations: TEXTS_BY_KEY,
    creationTimestamp: TIME,
    deletionGracePeriodSeconds: INT,
    deletionTimestamp: TIME,
    finalizers: { type: "array", items: TEXT, "x-kubernetes-patch-strategy": "merge" },
    generateName: TEXT,
    generation: INT,
    labels: TEXTS_BY_KEY,
    managedFields: { type: "array", items: MANAGED_FIELDS_ENTRY },
    name: TEXT,
    namespace: TEXT,
    ownerReferences: {
      type: "array",
      items: OWNER_REFERENCE,
      "x-kubernetes-patch-merge-key": "uid",
    },
    resourceVersion: TEXT,
    selfLink: TEXT,
    uid: TEXT,
  },
};

function valueOfPlainData(data: unknown, meter: Meter): Value {
  if (typeof data !== "object" || Array.isArray(data)) return data as Value;
  const dict = new DictBuilder(meter);
  for (const [key, part] of Object.entries(data!)) dict.set(key, valueOfPlainData(part, meter));
  return dict.finish();
}

/** The file that these schemas seem to come from. It has no text, so no error points into it. */
export const NO_SOURCE: Source = new Source("ObjectMeta", "");

const MADE = new WeakMap<References, Schema>();

/** The schema of `metadata`, for the import that a document belongs to. */
export function objectMetaFor({ host, references }: Document): Schema {
  if (!MADE.has(references)) {
    const value = valueOfPlainData(OBJECT_META, host.meter);
    const file = { source: NO_SOURCE, value, spanOf: () => ({ start: 0, end: 0 }) };
    const context = { url: references.root.url, dialect: KUBERNETES_BUILT_IN };
    MADE.set(references, new Schema({ file, host, references }, value, context));
  }
  return MADE.get(references)!;
}

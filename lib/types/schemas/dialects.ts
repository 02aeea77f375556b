// The versions of JSON Schema, as far as they differ here. Every keyword counts in all of them.
import type { Dict } from "../../values/dict.ts";
import type { Meter } from "../../values/meter.ts";

export interface Dialect {
  /** The number of the draft, or its year. */
  draft: 4 | 6 | 7 | 2019 | 2020;
  hasNullable?: boolean;
  /** Set where the rules of the API server apply: for its own kinds, or for those of a CRD. */
  kubernetes?: "built-in" | "custom";
}

export const DEFAULT_DIALECT: Dialect = { draft: 7 };
export const KUBERNETES_BUILT_IN: Dialect = { draft: 4, kubernetes: "built-in" };
export const KUBERNETES_CUSTOM: Dialect = { draft: 4, kubernetes: "custom" };

const OPEN_API_3_0: Dialect = { draft: 4, hasNullable: true };
const DRAFT_4: Dialect = { draft: 4 };
const DRAFT_2020: Dialect = { draft: 2020 };

const BY_URL: ReadonlyMap<string, Dialect> = new Map<string, Dialect>([
  ["json-schema.org/schema", DEFAULT_DIALECT],
  ["json-schema.org/draft-04/schema", DRAFT_4],
  ["json-schema.org/draft-06/schema", { draft: 6 }],
  ["json-schema.org/draft-07/schema", DEFAULT_DIALECT],
  ["json-schema.org/draft/2019-09/schema", { draft: 2019 }],
  ["json-schema.org/draft/2020-12/schema", DRAFT_2020],
  ["spec.openapis.org/oas/3.1/dialect/base", DRAFT_2020],
]);

/** The dialect whose meta-schema has this URL. Real schemas spell it with either scheme. */
export function dialectAt(url: string): Dialect | undefined {
  return BY_URL.get(url.replace(/^https?:\/\/|#$/g, ""));
}

/** The dialect of the schemas in an OpenAPI document, or `undefined` for any other dict. */
export function openApiDialectOf(document: Dict, meter: Meter): Dialect | undefined {
  if (document.get("swagger", meter) !== undefined) return DRAFT_4;
  const version = document.get("openapi", meter);
  if (typeof version !== "string") return undefined;
  if (version.startsWith("3.0")) return OPEN_API_3_0;
  const declared = document.get("jsonSchemaDialect", meter);
  return typeof declared === "string" && dialectAt(declared) || DRAFT_2020;
}

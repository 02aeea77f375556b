// Compiles the keywords of one schema, and refuses those that are malformed. Its subschemas wait until
// a value reaches them.
import { closest } from "../../diagnostics/suggest.ts";
import { oneOf, quoted } from "../../diagnostics/wording.ts";
import { Dict } from "../../values/dict.ts";
import { KINDS } from "../../values/kinds.ts";
import { BYTES, STEPS } from "../../values/prices.ts";
import { isList } from "../../values/value.ts";
import { ASSERTIONS, countIn, malformed } from "./assertions.ts";
import {
  type Dependency,
  DictKeywords,
  Keywords,
  keywordsWith,
  ListKeywords,
  LogicKeywords,
} from "./keywords.ts";
import { applyKubernetesRules } from "./kubernetes_rules.ts";
import { Literals } from "./literals.ts";
import { Pattern } from "./patterns.ts";
import type { Schema } from "./schema.ts";
import { fragmentOf } from "./urls.ts";

const TYPES: ReadonlyMap<unknown, number> = new Map([
  ["null", KINDS.null],
  ["boolean", KINDS.bool],
  ["integer", KINDS.int],
  ["number", KINDS.number],
  ["string", KINDS.text],
  ["array", KINDS.list],
  ["object", KINDS.dict],
]);

function kindsNamedBy(part: Schema): number {
  const kinds = TYPES.get(part.value);
  if (kinds !== undefined) return kinds;
  const names = [...TYPES.keys()] as string[];
  const fault = malformed(part, oneOf(names.map((name) => quoted(name))));
  const meant = typeof part.value === "string" && closest(part.value, names);
  if (meant) fault.help = `did you mean ${quoted(meant)}?`;
  throw fault;
}

function compileType(part: Schema, keywords: Keywords): void {
  const names = isList(part.value) ? part.parts : [part];
  let kinds = names.reduce((kinds, name) => kinds | kindsNamedBy(name), 0);
  const { draft, hasNullable, kubernetes } = part.dialect!;
  if ((kinds & KINDS.number) === KINDS.int && (draft > 4 || kubernetes)) {
    kinds |= KINDS.float;
    keywords.needsWhole = true;
  }
  keywords.kinds = hasNullable && part.parent!.get("nullable") === true
    ? kinds | KINDS.null
    : kinds;
}

function subschema(part: Schema): Schema {
  if (part.value instanceof Dict || typeof part.value === "boolean") return part;
  throw malformed(part, "a dict or a bool");
}

function listOfSchemas(part: Schema, least: 0 | 1): Schema[] {
  if (isList(part.value) && part.value.length >= least) return part.parts;
  throw malformed(part, least > 0 ? "a list of at least one schema" : "a list of schemas");
}

function entriesOf(part: Schema): Schema[] {
  if (part.value instanceof Dict) return part.parts;
  throw malformed(part, "a dict");
}

function keysIn(part: Schema): readonly string[] {
  const { value } = part;
  part.meter.spend(part.partCount);
  if (isList(value) && value.every((key) => typeof key === "string")) return value as string[];
  throw malformed(part, "a list of texts");
}

function dependencyOf(site: Schema): Dependency {
  const keyword = site.parent!.step;
  const isList = keyword === "dependencies"
    ? Array.isArray(site.value)
    : keyword === "dependentRequired";
  const [required, schema] = isList ? [keysIn(site), undefined] : [[], subschema(site)];
  return { key: site.step as string, required, schema, site };
}

function compileKeyword(keyword: string, part: () => Schema, keywords: Keywords): void {
  const list = (): ListKeywords => keywords.list ??= new ListKeywords();
  const dict = (): DictKeywords => keywords.dict ??= new DictKeywords();
  const logic = (): LogicKeywords => keywords.logic ??= new LogicKeywords();
  switch (keyword) {
    case "type":
      return compileType(part(), keywords);
    case "const":
    case "enum": {
      const { value, meter } = part();
      const values = keyword === "const" ? [value] : value;
      if (!isList(values)) throw malformed(part(), "a list");
      // The server cannot tell an empty text from an absent one, for which it has a default.
      const allowsEmpty = part().dialect!.kubernetes === "built-in";
      keywords.literals = [...keywords.literals, new Literals(keyword, values, meter, allowsEmpty)];
      return;
    }
    case "prefixItems":
      list().prefix = listOfSchemas(part(), 0);
      return;
    case "items":
      if (isList(part().value)) list().prefix = listOfSchemas(part(), 0);
      else list().rest = subschema(part());
      return;
    case "additionalItems":
      if (Array.isArray(part().parent!.get("items"))) list().rest = subschema(part());
      return;
    case "contains":
      list().contains = subschema(part());
      return;
    case "minContains":
    case "maxContains":
      list()[keyword] = countIn(part());
      return;
    case "unevaluatedItems":
      list().unevaluated = subschema(part());
      return;
    case "properties":
      dict().properties = entriesOf(part());
      dict().names = (part().value as Dict).layout;
      return;
    case "patternProperties":
      dict().patterns = entriesOf(part()).map((one) => [new Pattern(one.step as string, one), one]);
      return;
    case "additionalProperties":
      dict().additional = subschema(part());
      return;
    case "unevaluatedProperties":
      dict().unevaluated = subschema(part());
      return;
    case "propertyNames":
      dict().keyNames = subschema(part());
      return;
    case "required":
      dict().required = keysIn(part());
      return;
    case "dependencies":
    case "dependentRequired":
    case "dependentSchemas":
      dict().dependencies = dict().dependencies.concat(entriesOf(part()).map(dependencyOf));
      return;
    case "$ref": {
      const { value } = part();
      if (typeof value !== "string") throw malformed(part(), "a text");
      logic().reference = value;
      return;
    }
    case "$dynamicRef":
    case "$recursiveRef": {
      // It may stand beside a `$ref`, so its value becomes a schema that has only the reference.
      const { value: reference } = part();
      if (typeof reference !== "string") throw malformed(part(), "a text");
      part().keywords = keywordsWith({}, { reference });
      logic().allOf = [...logic().allOf, part()];
      return;
    }
    case "allOf":
      logic().allOf = [...logic().allOf, ...listOfSchemas(part(), 1)];
      return;
    case "anyOf":
    case "oneOf":
      logic()[keyword] = listOfSchemas(part(), 1);
      return;
    case "not":
    case "if":
    case "then":
    case "else":
      logic()[keyword] = subschema(part());
      return;
  }
  const assertion = ASSERTIONS.get(keyword)?.(part());
  if (assertion) keywords.assertions = [...keywords.assertions, assertion];
}

function refuseDialect(schema: Schema): never {
  while (schema.parent && !schema.parent.dialect) schema = schema.parent;
  const declared = schema.part("$schema") ?? schema;
  const name = typeof declared.value === "string" ? ` ${quoted(declared.value, 200)}` : "";
  throw declared.fault("syntax", `unknown \`$schema\`${name}`, {
    help: "Ryan knows drafts 4, 6, 7, 2019-09 and 2020-12",
  });
}

function compile(schema: Schema): Keywords {
  const { value, meter, dialect } = schema;
  if (!dialect) refuseDialect(schema);
  meter.spend(STEPS.schemaKeywords + schema.partCount);
  meter.allocate(BYTES.schemaKeywords);
  if (typeof value === "boolean") return keywordsWith({ kinds: value ? KINDS.data : 0 });
  if (!(value instanceof Dict)) {
    throw schema.fault("syntax", "invalid schema: a schema is a dict or a bool");
  }
  const keywords = new Keywords();
  if (schema.isOnlyReference) compileKeyword("$ref", () => schema.part("$ref")!, keywords);
  else {
    value.keys.forEach((key, at) => compileKeyword(key, () => schema.partAt(at), keywords));
    if (dialect.kubernetes) applyKubernetesRules(schema, keywords);
  }
  return keywords;
}

export function keywordsOf(schema: Schema): Keywords {
  return schema.keywords ??= compile(schema);
}

/** What the `$ref` of a schema leads to, if it has one. Following it may read a file, or throw. */
export function targetOf(schema: Schema): Schema | undefined {
  const { logic } = keywordsOf(schema);
  if (logic?.reference === undefined) return undefined;
  // A meta-schema holds any dict or bool here, and a part of one holds anything.
  return logic.target ??= schema.document.references.follow(schema, logic.reference) ??
    (fragmentOf(logic.reference) === ""
      ? schema.derive(keywordsWith({ kinds: KINDS.dict | KINDS.bool }), "schema")
      : schema.derive(keywordsWith({}), ""));
}

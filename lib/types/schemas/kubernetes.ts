// `as kubernetes`: finds the kinds and the definitions in an OpenAPI document or in CRDs.
import { Fault, WHOLE_MODULE } from "../../diagnostics/fault.ts";
import { Dict, DictBuilder } from "../../values/dict.ts";
import { KINDS } from "../../values/kinds.ts";
import { isList, type List, type Value } from "../../values/value.ts";
import { KUBERNETES_BUILT_IN, KUBERNETES_CUSTOM } from "./dialects.ts";
import type { SchemaFile, SchemaHost } from "./host.ts";
import { typeOfSchema } from "./imported.ts";
import { keywordsWith } from "./keywords.ts";
import { KindTable } from "./kind_table.ts";
import { References } from "./references.ts";
import { lastNameOf, type Schema } from "./schema.ts";

/** A schema with a name, and the kinds that it is the schema of. */
interface Definition {
  fullName: string;
  schema: Schema;
  kinds: { kind: string; apiVersion: string }[];
}

/** The name that the API server gives to the definition of a custom resource. */
function customNameOf(group: string, version: string, kind: string): string {
  return [...group.split(".").reverse(), version, kind].join(".");
}

function listedItemsOf(list: Schema | undefined): Schema[] {
  return list && isList(list.value) ? list.parts : [];
}

function definitionInOpenApi(schema: Schema): Definition {
  const fullName = schema.step as string;
  const kinds: Definition["kinds"] = [];
  for (const entry of listedItemsOf(schema.part("x-kubernetes-group-version-kind"))) {
    const [group = "", version, kind] = ["group", "version", "kind"].map((key) => entry.text(key));
    if (!version || !kind) continue;
    schema.meter.chargeList(group.length + version.length + kind.length);
    kinds.push({ kind, apiVersion: group ? `${group}/${version}` : version });
    if (fullName === customNameOf(group, version, kind)) markAsCustom(schema, kind);
  }
  return { fullName, schema, kinds };
}

function markAsCustom(schema: Schema, kind: string): void {
  schema.dialect = KUBERNETES_CUSTOM;
  schema.resourcePart = "root";
  schema.givenName = kind;
}

function definitionsInCrd(crd: Schema): Definition[] {
  const spec = crd.part("spec");
  const [group, kind] = [spec?.text("group"), spec?.part("names")?.text("kind")];
  const versions = listedItemsOf(spec?.part("versions"));
  if (!group || !kind || versions.length === 0) {
    const needs = "`spec.group`, `spec.names.kind` and `spec.versions`";
    throw (spec ?? crd).fault("syntax", `a CustomResourceDefinition needs ${needs}`);
  }
  return versions.filter((version) => version.get("served") !== false).map((version) => {
    const [name, schema] = [version.text("name"), version.part("schema")?.part("openAPIV3Schema")];
    if (!name || !schema) {
      const needs = "`name` and `schema.openAPIV3Schema`";
      throw version.fault("syntax", `a version of a CustomResourceDefinition needs ${needs}`);
    }
    crd.meter.chargeList(group.length + name.length + kind.length);
    markAsCustom(schema, kind);
    const kinds = [{ kind, apiVersion: `${group}/${name}` }];
    return { fullName: customNameOf(group, name, kind), schema, kinds };
  });
}

/** The definitions in a document, in a list of documents, or in a `List`. */
function definitionsIn(part: Schema, depth: number): Definition[] {
  part.meter.checkDepth(depth);
  const kind = part.text("kind");
  if (kind === "CustomResourceDefinition") return definitionsInCrd(part);
  if (part.get("swagger") !== undefined || part.get("openapi") !== undefined) {
    const table = part.part("definitions") ?? part.part("components")?.part("schemas");
    return table?.value instanceof Dict ? table.parts.map(definitionInOpenApi) : [];
  }
  const items = listedItemsOf(kind?.endsWith("List") ? part.part("items") : part);
  // The items of a list that comes straight from the server do not repeat its kind.
  return kind === "CustomResourceDefinitionList"
    ? items.flatMap(definitionsInCrd)
    : items.flatMap((item) => definitionsIn(item, depth + 1));
}

/** A YAML file is read as a list of documents, but pointers start from the document. */
function soleDocumentOf(file: SchemaFile): SchemaFile {
  const { source, value } = file;
  if (!isList(value) || value.length !== 1) return file;
  const [document] = value as List;
  return { source, value: document, spanOf: (path, key) => file.spanOf([0, ...path], key) };
}

/** The dict of types that `as kubernetes` gives. */
export function kubernetesTypesOf(file: SchemaFile, host: SchemaHost): Dict {
  const { meter } = host;
  const { root } = new References(soleDocumentOf(file), host, [], file.source, KUBERNETES_BUILT_IN);
  const definitions = definitionsIn(root, 1);
  if (definitions.length === 0) {
    const message = "this file has neither OpenAPI definitions nor CustomResourceDefinitions";
    const help =
      "save a cluster's with `kubectl get --raw /openapi/v2` or `kubectl get crds -o yaml`";
    throw new Fault("syntax", message, { help, quotesNothing: true }).at(file.source, WHOLE_MODULE);
  }
  const resourceOf = (kinds: KindTable, site: Schema, name: string): Value =>
    typeOfSchema(site.derive(keywordsWith({ kinds: KINDS.dict }, { kinds }), name));

  const all = new KindTable(meter);
  const byFullName = new DictBuilder(meter);
  const lastNameCounts = new DictBuilder(meter);
  for (const { fullName, schema, kinds } of definitions) {
    const own = new KindTable(meter);
    for (const { kind, apiVersion } of kinds) own.add(kind, { apiVersion, schema });
    all.addAll(own);
    byFullName.set(
      fullName,
      kinds.length > 0 ? resourceOf(own, schema, fullName) : typeOfSchema(schema),
    );
    const name = lastNameOf(fullName);
    lastNameCounts.set(name, (lastNameCounts.get(name) as number ?? 0) + 1);
  }

  const types = new DictBuilder(meter);
  const add = (name: string, type: () => Value): void => {
    if (types.get(name) === undefined) types.set(name, type());
  };
  add("Resource", () => resourceOf(all, root, "Resource"));
  for (const kind of all.kinds) {
    const table = new KindTable(meter);
    for (const version of all.versionsOf(kind)) table.add(kind, version);
    add(kind, () => resourceOf(table, all.versionsOf(kind)[0].schema, kind));
  }
  for (const { fullName } of definitions) {
    const name = lastNameOf(fullName);
    if (lastNameCounts.get(name) === 1) add(name, () => byFullName.get(fullName)!);
  }
  for (const { fullName } of definitions) add(fullName, () => byFullName.get(fullName)!);
  return types.finish();
}

// The parts of a schema file. A part is made when it is first reached and compiled when a value
// first meets it, so that a large file costs little more than reading it.
import { Fault, type FaultDetails, type Path, type Place } from "../../diagnostics/fault.ts";
import type { Span } from "../../diagnostics/source.ts";
import { clip } from "../../diagnostics/wording.ts";
import { Dict } from "../../values/dict.ts";
import type { Meter } from "../../values/meter.ts";
import { BYTES, STEPS } from "../../values/prices.ts";
import { isList, type Value } from "../../values/value.ts";
import type { Type } from "../type.ts";
import { type Dialect, dialectAt, openApiDialectOf } from "./dialects.ts";
import type { DynamicScope } from "./dynamic_scope.ts";
import type { SchemaFile, SchemaHost } from "./host.ts";
import type { Keywords } from "./keywords.ts";
import type { References } from "./references.ts";
import { resolveUrl, withoutFragment } from "./urls.ts";

/** What a part of a file is: a schema, a list or dict of schemas, or data such as a `default`. */
type Role = "schema" | "schemas" | "data";

const DEFINITIONS = ["$defs", "definitions", "schemas"];

const DICTS_OF_SCHEMAS = new Set([
  ...DEFINITIONS,
  "properties",
  "patternProperties",
  "dependencies",
  "dependentSchemas",
]);
const DATA_KEYWORDS = new Set(["const", "enum", "default", "examples", "example"]);
const COMBINATORS = new Set<unknown>(["allOf", "anyOf", "oneOf", "not"]);

/** A longer title is a sentence, which cannot serve as a name. */
const MAX_TITLE_LENGTH = 48;

function roleOf(parent: Schema, step: string | number, value: Value): Role {
  if (parent.role !== "schema") return parent.role === "schemas" ? "schema" : "data";
  if (DATA_KEYWORDS.has(step as string)) return "data";
  return isList(value) || DICTS_OF_SCHEMAS.has(step as string) ? "schemas" : "schema";
}

/** One file of schemas, as one import sees it. */
export interface Document {
  file: SchemaFile;
  host: SchemaHost;
  references: References;
}

let schemaCount = 0;

/** A part of a schema file. A pointer may lead anywhere, so any part can be used as a schema. */
export class Schema {
  /** Tells it apart from all others, in keys of caches. */
  readonly serial: number = schemaCount++;
  readonly meter: Meter;
  readonly role: Role;
  /** The nearest part around it that has a URL of its own. Its pointers start from there. */
  readonly resource: Schema;
  readonly url: string;
  /** Whether it is written inside an `allOf`, `anyOf`, `oneOf` or `not`. */
  readonly isInCombinator: boolean;
  /** Its parts inherit this when they are made. It is `undefined` under an unknown `$schema`. */
  dialect: Dialect | undefined;
  /** For Kubernetes: the root of a custom resource, or the `metadata` that its CRD declares. */
  resourcePart: "root" | "metadata" | undefined = undefined;
  /** A name that takes the place of the written one. */
  givenName: string | undefined = undefined;
  /** Filled in by `keywordsOf`, `typeOf` and `unfold`. */
  keywords: Keywords | undefined = undefined;
  type: Type | undefined = undefined;
  unfolded: Type | undefined = undefined;
  /** The depth of the value that it is being applied to through a reference, or 0. */
  activeAt: number = 0;
  #parts: Schema[] | undefined = undefined;
  #scope: DynamicScope | undefined = undefined;
  #isCopy = false;

  /** `context` is the part that holds it, or for a whole file, where the file came from. */
  constructor(
    readonly document: Document,
    readonly value: Value,
    private readonly context: Schema | { url: string; dialect: Dialect | undefined },
    readonly step?: string | number,
    readonly parent: Schema | undefined = context instanceof Schema ? context : undefined,
  ) {
    const meter = this.meter = document.host.meter;
    meter.spend(STEPS.schemaPart);
    meter.allocate(BYTES.schemaPart);
    this.role = parent ? roleOf(parent, step!, value) : "schema";
    this.isInCombinator = parent !== undefined &&
      (parent.isInCombinator || parent.role === "schema" && COMBINATORS.has(step));
    this.dialect = context.dialect;
    const mayHaveUrl = this.role === "schema" && value instanceof Dict && !this.dialect?.kubernetes;
    if (mayHaveUrl && (!parent || this.id !== undefined)) this.#readDialect(value);
    const id = mayHaveUrl ? this.id : undefined;
    const url = id && !id.startsWith("#") ? resolveUrl(id, context.url, meter) : undefined;
    this.url = url ? withoutFragment(url) : context.url;
    this.resource = url || !parent ? this : parent.resource;
  }

  #readDialect(dict: Dict): void {
    const declared = dict.get("$schema", this.meter);
    if (declared === undefined) this.dialect = openApiDialectOf(dict, this.meter) ?? this.dialect;
    else this.dialect = typeof declared === "string" ? dialectAt(declared) : undefined;
  }

  /** The dynamic anchors that are in force here. */
  get scope(): DynamicScope {
    if (this.#scope) return this.#scope;
    const outer = this.parent?.scope ?? this.document.references.emptyScope;
    return this.#scope = this.resource === this ? outer.entering(this) : outer;
  }

  get isInCopy(): boolean {
    return this.#isCopy || (this.parent?.isInCopy ?? false);
  }

  copyIn(scope: DynamicScope): Schema {
    const copy = new Schema(this.document, this.value, this.context, this.step, this.parent);
    [copy.#scope, copy.#isCopy] = [scope, true];
    return copy;
  }

  /** Whether it has a `$ref` in a draft that ignores whatever stands beside one. */
  get isOnlyReference(): boolean {
    return (this.dialect?.draft ?? 7) <= 7 && this.get("$ref") !== undefined;
  }

  /** Its `$id`. A whole file's counts even beside a `$ref`, since real schemas rely on that. */
  get id(): string | undefined {
    const id = this.text("$id") ??
      (this.dialect?.draft === 4 || !this.parent ? this.text("id") : undefined);
    return id !== undefined && this.parent && this.isOnlyReference ? undefined : id;
  }

  get(key: string): Value | undefined {
    return this.value instanceof Dict ? this.value.get(key, this.meter) : undefined;
  }

  text(key: string): string | undefined {
    const value = this.get(key);
    return typeof value === "string" ? value : undefined;
  }

  get partCount(): number {
    const { value } = this;
    return value instanceof Dict ? value.values.length : isList(value) ? value.length : 0;
  }

  partAt(at: number): Schema {
    const { document, value } = this;
    return (this.#parts ??= [])[at] ??= value instanceof Dict
      ? new Schema(document, value.values[at], this, value.keys[at])
      : new Schema(document, (value as Value[])[at], this, at);
  }

  /** The value of a key of a dict. */
  part(key: string): Schema | undefined {
    const at = this.value instanceof Dict ? this.value.layout.find(key, this.meter) : -1;
    return at < 0 ? undefined : this.partAt(at);
  }

  get parts(): Schema[] {
    this.meter.chargeList(this.partCount);
    return Array.from({ length: this.partCount }, (_, at) => this.partAt(at));
  }

  /** A schema that is written nowhere, and stands where this one does. */
  derive(keywords: Keywords, name?: string): Schema {
    const derived = new Schema(this.document, null, this.parent ?? this, this.step, this.parent);
    derived.keywords = keywords;
    derived.givenName = name;
    return derived;
  }

  /** Its title, or the name of its definition. A schema from a variable has none to show. */
  get name(): string | undefined {
    if (this.document.file.source.secret) return undefined;
    const { parent, step, givenName } = this;
    const title = this.text("title");
    if (givenName === undefined && title && title.length <= MAX_TITLE_LENGTH) return title;
    const isDefinition = parent?.role === "schemas" && DEFINITIONS.includes(parent.step as string);
    const name = givenName ?? (isDefinition ? String(step) : undefined);
    return name && clip(this.dialect?.kubernetes ? lastNameOf(name) : name, MAX_TITLE_LENGTH);
  }

  get #path(): Path {
    return this.parent ? [...this.parent.#path, this.step!] : [];
  }

  /** Where it is written, or one of its keywords. Finding that is put off until it is read. */
  placeOf(keyword?: string): Place {
    const { file } = this.document;
    let span: Span | undefined;
    const find = (): Span => span ??= file.spanOf(this.#path, keyword);
    return {
      source: file.source,
      get start(): number {
        return find().start;
      },
      get end(): number {
        return find().end;
      },
    };
  }

  /** The fault for a mistake in the schema itself. */
  fault(kind: "syntax" | "import", message: string, details?: FaultDetails): Fault {
    const place = this.placeOf();
    return new Fault(kind, message, details).at(place.source, place);
  }
}

/** `Container`, for `io.k8s.api.core.v1.Container`. */
export function lastNameOf(fullName: string): string {
  return fullName.slice(fullName.lastIndexOf(".") + 1);
}

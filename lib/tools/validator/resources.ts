// Finds the Kubernetes resources in a document: in its lists, its `List`s and its dicts of files.
import type { Path } from "../../diagnostics/fault.ts";
import { conforms } from "../../types/conformance.ts";
import { explainValue } from "../../types/explain.ts";
import { choicesOfKinds } from "../../types/mismatches/choices.ts";
import type { Found } from "../../types/mismatches/mismatch.ts";
import { ValueSubject } from "../../types/mismatches/subject.ts";
import type { KindTable } from "../../types/schemas/kind_table.ts";
import type { Type } from "../../types/type.ts";
import { Dict } from "../../values/dict.ts";
import { KINDS } from "../../values/kinds.ts";
import type { Meter } from "../../values/meter.ts";
import { isList, type Value } from "../../values/value.ts";

/** A value that stands where a resource should. */
interface Candidate {
  path: Path;
  value: Value;
}

/** The names of the files that `kubectl` reads. */
const MANIFEST_NAME = /\.(ya?ml|json)$/i;
const FILE_NAME = /\.\w{1,8}$/;

const UNKNOWN_KIND_ADVICE =
  "add its CustomResourceDefinition to the schema, or skip it with --ignore-unknown-kinds";

function isScalar(value: Value | undefined): boolean {
  return value !== undefined && !isList(value) && !(value instanceof Dict);
}

function groupOf(apiVersion: string): string {
  return apiVersion.slice(0, Math.max(0, apiVersion.indexOf("/")));
}

class ResourceFinder {
  readonly candidates: Candidate[] = [];
  /** How many of the dicts so far were written as resources or as lists of them. */
  #recognised = 0;
  readonly #path: Path = [];

  constructor(private readonly kinds: KindTable | undefined, private readonly meter: Meter) {}

  /** `name` is the key that the value is under, unless it is a document or an item of a list. */
  search(value: Value, name?: string): void {
    this.meter.spend(1);
    this.meter.chargeSlowScan(name?.length ?? 0);
    this.meter.checkDepth(this.#path.length);
    if (value === null || (typeof value === "string" && name !== undefined)) return;
    if (value instanceof Dict && this.#looksLikeResource(value)) return this.#searchResource(value);
    if (name !== undefined && /\.toml$/i.test(name)) return;
    if (isList(value)) return value.forEach((item, at) => this.#searchPart(at, item));
    if (!(value instanceof Dict)) return this.#add(value);
    const [count, recognised] = [this.candidates.length, this.#recognised];
    value.keys.forEach((key, at) => this.#searchPart(key, value.values[at], key));
    if (this.#recognised > recognised) return;
    // A manifest with no resource in it is reported once, as a resource that lacks its kind.
    const isManifest = name === undefined
      ? !value.keys.some((key) => FILE_NAME.test(key))
      : MANIFEST_NAME.test(name);
    if (!isManifest) return;
    this.candidates.length = count;
    this.#add(value);
  }

  #looksLikeResource(dict: Dict): boolean {
    const { meter } = this;
    const metadata = dict.get("metadata", meter);
    return isScalar(dict.get("kind", meter)) || isScalar(dict.get("apiVersion", meter)) ||
      (metadata instanceof Dict && isScalar(metadata.get("name", meter)));
  }

  #searchResource(resource: Dict): void {
    this.#recognised++;
    const [kind, items] = ["kind", "items"].map((key) => resource.get(key, this.meter));
    // A list that the document defines, such as a DeploymentList, is checked as a whole.
    const isListOfResources = typeof kind === "string" && kind.endsWith("List") &&
      items !== undefined && isList(items) && !this.kinds?.versionsOf(kind).length;
    if (isListOfResources) this.#searchPart("items", items);
    else this.#add(resource);
  }

  #searchPart(step: string | number, part: Value, name?: string): void {
    this.#path.push(step);
    this.search(part, name);
    this.#path.pop();
  }

  #add(value: Value): void {
    this.meter.chargeList(1 + this.#path.length);
    this.candidates.push({ path: [...this.#path], value });
  }
}

/** Finds resources, and tests each against a type. `kinds` is set if that is a `Resource`. */
export class ResourceTester {
  skipped = 0;

  constructor(
    private readonly type: Type,
    private readonly kinds: KindTable | undefined,
    private readonly ignoresUnknownKinds: boolean,
    private readonly meter: Meter,
  ) {}

  candidatesIn(document: Value): Candidate[] {
    const finder = new ResourceFinder(this.kinds, this.meter);
    finder.search(document);
    return finder.candidates;
  }

  explain(value: Value): Found {
    const isSkipped = this.ignoresUnknownKinds && this.#isOfUnknownKind(value);
    if (isSkipped) this.skipped++;
    if (isSkipped || conforms(value, this.type, this.meter)) return { mismatches: [] };
    const found = explainValue(value, this.type, this.meter);
    // A `List` is taken for a resource only if its `items` are not a list.
    if (value instanceof Dict && value.get("kind", this.meter) === "List" && found.mismatches[0]) {
      const got = new ValueSubject(value, this.meter).part("items");
      const choices = choicesOfKinds(KINDS.list, undefined);
      return {
        mismatches: [
          got
            ? { cause: "value", path: ["items"], got, choices, isWrongKind: true }
            : { cause: "missing", path: [], keys: ["items"] },
        ],
      };
    }
    if (!this.#isOfUnknownKind(value)) return found;
    return { mismatches: found.mismatches.map((one) => ({ ...one, advice: UNKNOWN_KIND_ADVICE })) };
  }

  /**
   * Another group may have a kind of the same name, as Knative has `Service`. But a custom group
   * has a dot in its name, so `v1` for a Deployment is a mistake and not another kind.
   */
  #isOfUnknownKind(value: Value): boolean {
    if (!(value instanceof Dict) || !this.kinds) return false;
    const [kind, apiVersion] = ["kind", "apiVersion"].map((key) => value.get(key, this.meter));
    if (typeof kind !== "string" || typeof apiVersion !== "string") return false;
    if (kind === "" || kind === "List" || apiVersion === "") return false;
    const versions = this.kinds.versionsOf(kind);
    this.meter.spend((1 + versions.length) * (apiVersion.length >>> 4));
    const group = groupOf(apiVersion);
    return !versions.some((known) =>
      known.apiVersion.startsWith(`${group || apiVersion}/`) || known.apiVersion === apiVersion ||
      (!group.includes(".") && known.schema.dialect?.kubernetes === "built-in")
    );
  }
}

// The schemas of Kubernetes resources, by `kind` and `apiVersion`.
import { type Dict, Layout } from "../../values/dict.ts";
import type { Meter } from "../../values/meter.ts";
import type { Schema } from "./schema.ts";

export interface Version {
  apiVersion: string;
  schema: Schema;
}

export class KindTable {
  readonly #kinds = new Layout();
  readonly #versions: Version[][] = [];

  constructor(private readonly meter: Meter) {}

  get kinds(): readonly string[] {
    return this.#kinds.keys;
  }

  add(kind: string, version: Version): void {
    this.meter.chargeList(1);
    const at = this.#kinds.find(kind, this.meter);
    if (at >= 0) return void this.#versions[at].push(version);
    this.#kinds.append(kind, this.meter);
    this.#versions.push([version]);
  }

  addAll(other: KindTable): void {
    for (const kind of other.kinds) {
      for (const version of other.versionsOf(kind)) this.add(kind, version);
    }
  }

  versionsOf(kind: string): readonly Version[] {
    const versions = this.#versions[this.#kinds.find(kind, this.meter)] ?? [];
    this.meter.spend(versions.length);
    return versions;
  }

  /** The schema that a resource's `kind` and `apiVersion` select. */
  select(resource: Dict): Schema | undefined {
    const { meter } = this;
    const [kind, apiVersion] = [resource.get("kind", meter), resource.get("apiVersion", meter)];
    if (typeof kind !== "string" || typeof apiVersion !== "string") return undefined;
    const versions = this.versionsOf(kind);
    meter.spend(versions.length * (apiVersion.length >>> 4));
    return versions.find((version) => version.apiVersion === apiVersion)?.schema;
  }
}

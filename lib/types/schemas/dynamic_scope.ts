// `$dynamicRef` and `$recursiveRef`, whose target depends on the way by which a schema was reached.
//
// All that the way can change is which schema each dynamic anchor stands for: the one in the first
// resource that has it. So a schema gets a copy for each such set of anchors, and within a copy every
// reference has one target. The test, the explanation and the editor then need nothing special.
import type { Schema } from "./schema.ts";

/** The name under which a `$recursiveAnchor` is filed. No `$dynamicAnchor` can have it. */
export const RECURSIVE_ANCHOR = "";

export class DynamicScope {
  readonly #extended = new Map<Schema, DynamicScope>();
  readonly #copies = new Map<Schema, Schema>();

  constructor(readonly anchors: ReadonlyMap<string, Schema> = new Map()) {}

  /** The scope once the resource around `schema` has been entered. */
  entering(schema: Schema): DynamicScope {
    const { references } = schema.document;
    if (!references.hasDynamicAnchors(schema)) return this;
    const resource = references.originalResourceOf(schema);
    if (!this.#extended.has(resource)) {
      const own = references.dynamicAnchorsOf(resource);
      schema.meter.chargeList(own.length + this.anchors.size);
      const anchors = new Map([...own, ...this.anchors]);
      const isSame = anchors.size === this.anchors.size;
      this.#extended.set(resource, isSame ? this : new DynamicScope(anchors));
    }
    return this.#extended.get(resource)!;
  }

  /** What a reference from this scope reaches, when it leads to `target`. */
  reach(target: Schema): Schema {
    const scope = this.entering(target);
    if (scope === target.scope) return target;
    if (!scope.#copies.has(target)) scope.#copies.set(target, target.copyIn(scope));
    return scope.#copies.get(target)!;
  }
}

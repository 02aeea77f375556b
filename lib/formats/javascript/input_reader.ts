// Reads the input of a compiled program as `JSON.stringify` would. It runs for every call, so objects
// with the same keys share a layout, and a path is worked out only for an error.
import { Fault, hostFault, type Path } from "../../diagnostics/fault.ts";
import { pathText } from "../../diagnostics/wording.ts";
import { fitInt } from "../../syntax/literals.ts";
import { newFloat } from "../../values/arithmetic.ts";
import { Dict, Layout } from "../../values/dict.ts";
import type { Meter } from "../../values/meter.ts";
import { BYTES } from "../../values/prices.ts";
import type { List, Value } from "../../values/value.ts";

/** An object with more keys than this, or a longer one, is a table rather than a record. */
const MAX_SHARED_KEYS = 64;
const MAX_SHARED_KEY_LENGTH = 64;

/** The tree of keys is dropped between calls once it has taken this much memory. */
const MAX_KEPT_BYTES = 2 ** 20;

const MAX_CHAINED_CHILDREN = 8;

/** V8 makes room for this many items when an array first grows, so a wrong guess wastes no more. */
const MAX_PRESIZED_KEYS = 16;

/** A sequence of keys, as a node in the tree of all that have been seen. */
class KeyNode {
  layout: Layout | undefined = undefined;
  /** The first few children are searched in a chain, which is faster than a table. */
  firstChild: KeyNode | undefined = undefined;
  sibling: KeyNode | undefined = undefined;
  laterChildren: Map<string, KeyNode> | undefined = undefined;
  /** For a first key, the number of keys in the last object that started with it. */
  likelySize = 1;

  constructor(readonly key: string, readonly parent: KeyNode | undefined) {}

  get keys(): string[] {
    const keys = this.parent?.keys ?? [];
    if (this.parent) keys.push(this.key);
    return keys;
  }
}

/** An object that is being read, and those around it. */
interface Open {
  object: object;
  around: Open | undefined;
  depth: number;
}

/** Why a part of the input cannot be read. It gathers its path on the way out. */
class Refusal {
  readonly path: Path = [];

  constructor(readonly found: string, readonly thrown?: { cause: unknown }) {}
}

function refusalAt(step: string | number, error: unknown): unknown {
  if (error instanceof Fault) return error;
  const refusal = error instanceof Refusal ? error : new Refusal("", { cause: error });
  refusal.path.unshift(step);
  return refusal;
}

export class InputReader {
  /**
   * For the last input, the positions in each list or dict that had a `bigint`. It is `undefined` if
   * there was none.
   */
  bigints: Map<List, Set<number>> | undefined;
  #root = new KeyNode("", undefined);
  #keptBytes = 0;

  constructor(private readonly meter: Meter) {}

  read(input: unknown): Value {
    this.bigints = undefined;
    try {
      return this.#value(input, "", undefined) ?? null;
    } catch (error) {
      if (error instanceof Fault) throw error;
      const { found, path, thrown } = error instanceof Refusal
        ? error
        : new Refusal("", { cause: error });
      const where = path.length === 0 ? "" : ` at ${pathText(path)}`;
      if (thrown) throw hostFault("eval", `cannot read the input${where}`, thrown.cause);
      const problems = [{ path, message: `found ${found}`, isInInput: true }];
      throw new Fault("eval", `the input is not data: found ${found}${where}`, { problems });
    }
  }

  /** Nothing is dropped during a call, which might then cost more than it would as the first. */
  endCall(): void {
    this.bigints = undefined;
    if (this.#keptBytes <= MAX_KEPT_BYTES) return;
    this.#root = new KeyNode("", undefined);
    this.#keptBytes = 0;
  }

  #text(text: string): string {
    this.meter.chargeText(text.length);
    if (text.isWellFormed()) return text;
    throw new Refusal("a string with half of a surrogate pair");
  }

  /** It gives `undefined` for what JSON leaves out. `around` is the object that holds it. */
  #value(data: unknown, step: string | number, around: Open | undefined): Value | undefined {
    if (typeof data === "object" && data !== null) {
      const { toJSON } = data as { toJSON?: unknown };
      if (typeof toJSON === "function") data = toJSON.call(data, String(step));
      if (typeof data === "object" && data !== null) return this.#object(data, around);
    }
    return this.#scalar(data);
  }

  #scalar(data: unknown): Value | undefined {
    if (typeof data === "string") return this.#text(data);
    if (typeof data === "number") {
      if (Number.isSafeInteger(data)) return data + 0;
      if (Number.isFinite(data)) return newFloat(data, this.meter);
      throw new Refusal(String(data));
    }
    if (typeof data !== "bigint") {
      return typeof data === "boolean" || data === null ? data : undefined;
    }
    const int = fitInt(data);
    if (int === undefined) throw new Refusal("a bigint beyond 64 bits");
    return int;
  }

  #object(object: object, around: Open | undefined): Value | undefined {
    const isArray = Array.isArray(object);
    if (!isArray && object.constructor !== Object) {
      // The tag works across realms, where `instanceof` does not.
      const tag = Object.prototype.toString.call(object).slice("[object ".length, -1);
      if (tag === "Map" || tag === "Set") throw new Refusal(`a ${tag}`);
      if (/^(Number|String|Boolean|BigInt)$/.test(tag)) return this.#scalar(object.valueOf());
    }
    const depth = (around?.depth ?? 0) + 1;
    for (let outer = around; outer !== undefined; outer = outer.around) {
      if (outer.object === object) throw new Refusal("a cycle");
    }
    this.meter.checkDepth(depth);
    this.meter.chargeList(depth >>> 4);
    const open = { object, around, depth };
    return isArray ? this.#list(object, open) : this.#dict(object, open);
  }

  #noteBigint(values: List, at: number): void {
    this.meter.allocate(BYTES.key);
    const positions = (this.bigints ??= new Map()).get(values) ?? new Set();
    this.bigints.set(values, positions.add(at));
  }

  #list(items: unknown[], around: Open | undefined): List {
    const { length } = items;
    this.meter.chargeItems(length, length);
    const values: Value[] = [];
    let at = 0;
    try {
      for (; at < length; at++) {
        const item = items[at];
        if (typeof item === "bigint") this.#noteBigint(values, at);
        values.push(this.#value(item, at, around) ?? null);
      }
    } catch (error) {
      throw refusalAt(at, error);
    }
    return values;
  }

  #dict(object: object, around: Open | undefined): Dict {
    const { meter } = this;
    let values: Value[] | undefined;
    let count = 0;
    let node = this.#root;
    let first = node;
    /** The layout of an object that has turned out to be a table. */
    let own: Layout | undefined;
    let current = "";
    try {
      for (const key in object) {
        meter.spend(1);
        if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
        current = key;
        const part = (object as Record<string, unknown>)[key];
        const value = typeof part === "object"
          ? this.#value(part, key, around)
          : this.#scalar(part);
        if (value === undefined) continue;
        if (!own && count < MAX_SHARED_KEYS && key.length <= MAX_SHARED_KEY_LENGTH) {
          node = this.#childOf(node, key);
        } else (own ??= this.#layoutOf(node)).append(this.#text(key), meter);
        values ??= new Array((first = node).likelySize);
        if (typeof part === "bigint") this.#noteBigint(values, count);
        values[count++] = value;
      }
    } catch (error) {
      throw refusalAt(current, error);
    }
    meter.allocate(BYTES.item * count);
    if (values && values.length !== count) values.length = count;
    first.likelySize = Math.min(count, MAX_PRESIZED_KEYS);
    return new Dict(own ?? node.layout ?? this.#keepLayout(node, count), values ?? []);
  }

  #childOf(node: KeyNode, key: string): KeyNode {
    let chained = 0;
    for (let child = node.firstChild; child !== undefined; child = child.sibling, chained++) {
      if (child.key === key) return child;
    }
    return node.laterChildren?.get(key) ?? this.#newChild(node, key, chained);
  }

  #newChild(node: KeyNode, key: string, chained: number): KeyNode {
    this.#keptBytes += BYTES.keyNode;
    this.meter.allocate(BYTES.keyNode);
    const child = new KeyNode(this.#text(key), node);
    if (chained === MAX_CHAINED_CHILDREN) (node.laterChildren ??= new Map()).set(key, child);
    else [child.sibling, node.firstChild] = [node.firstChild, child];
    return child;
  }

  #layoutOf({ keys }: KeyNode): Layout {
    const layout = new Layout();
    this.meter.allocate(BYTES.layout);
    for (const key of keys) layout.append(key, this.meter);
    return layout;
  }

  #keepLayout(node: KeyNode, size: number): Layout {
    this.#keptBytes += BYTES.layout + size * BYTES.key;
    return node.layout = this.#layoutOf(node);
  }
}

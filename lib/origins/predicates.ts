// Calls the function after `where` in a traced run. A type test hands it a bare value, so the
// value's origin has to be found again among the parts of what is being tested.
import type { Place } from "../diagnostics/fault.ts";
import type { Predicate } from "../types/constraints.ts";
import type { Meter } from "../values/meter.ts";
import { BYTES } from "../values/prices.ts";
import { Callable, type Value } from "../values/value.ts";
import { type Origin, partOrigins } from "./origin.ts";
import type { Tracer } from "./tracer.ts";

/** V8 hashes a very long text by its length alone, so a table of them would be slow. */
const MAX_INDEXED_TEXT = 1000;

/** The parts of one value, searched breadth first and only as far as needed. */
class PartIndex {
  readonly #found = new Map<Value, Origin>();
  readonly #pending: Origin[] = [];
  #searched = 0;

  constructor(private readonly whole: Origin, private readonly meter: Meter) {
    this.#add(whole);
  }

  /** Of equal parts, a secret one is preferred, so that no error can quote it. */
  #add(part: Origin): void {
    const { value } = part;
    this.meter.spend(1);
    if (typeof value === "string" && value.length > MAX_INDEXED_TEXT) return;
    const known = this.#found.get(value);
    if (known && (known.variable || !part.variable)) return;
    this.meter.allocate(BYTES.originLink);
    this.#found.set(value, part);
    this.#pending.push(part);
  }

  find(value: Value): Origin | undefined {
    const isDone = (): boolean => !this.whole.variable && this.#found.has(value);
    while (this.#searched < this.#pending.length && !isDone()) {
      for (const part of partOrigins(this.#pending[this.#searched++], this.meter)) this.#add(part);
    }
    return this.#found.get(value);
  }
}

const indexes = new WeakMap<Origin, PartIndex>();

export class TracedPredicate extends Callable implements Predicate {
  constructor(
    private readonly predicate: Origin,
    private readonly place: Place,
    private readonly tracer: Tracer,
  ) {
    super();
  }

  get name(): string {
    return (this.predicate.value as Callable).name;
  }

  override get label(): string {
    return (this.predicate.value as Callable).label;
  }

  #originOf(value: Value): Origin {
    const { tracer } = this;
    const tested = tracer.tested!;
    if (tested.value === value) return tested;
    if (!indexes.has(tested)) indexes.set(tested, new PartIndex(tested, tracer.meter));
    const found = indexes.get(tested)!.find(value);
    if (found) return found;
    // It may be a part of a default, which is tested again when it is added within its own type.
    const origin = tracer.computed(value, tested.place, [tested]);
    origin.variable ??= tracer.typeSecrets.variableInDefaults;
    return origin;
  }

  call(argument: Value): Value {
    return this.callWithDefaults(argument, argument);
  }

  callWithDefaults(seen: Value, written: Value): Value {
    const { tracer, predicate, place } = this;
    const verdict = tracer.isolate(() => {
      const argument = tracer.addedDefaults.originOf(seen, this.#originOf(written), place);
      return tracer.call(predicate, argument, place).value;
    });
    tracer.typeSecrets.noteVerdict(tracer.latest);
    return verdict;
  }
}

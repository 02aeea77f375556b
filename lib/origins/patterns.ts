// Passes origins to the names that a pattern binds, and to the functions that a type calls.
import type { Place } from "../diagnostics/fault.ts";
import {
  type DefaultTrace,
  type Frame,
  type Matcher,
  originSlotOf,
  type Unit,
} from "../eval/compiler/unit.ts";
import type { Expression, Loop, Pattern } from "../syntax/ast.ts";
import { Dict } from "../values/dict.ts";
import { Callable, isList, type Value } from "../values/value.ts";
import type { Collected } from "./collections.ts";
import { keyOriginAt, type Origin, pairOf, partOriginAt, positionOf } from "./origin.ts";
import { TracedPredicate } from "./predicates.ts";
import type { Tracer } from "./tracer.ts";

/** Puts the origin of each part that a pattern binds in the slot after that part's own. */
type Binder = (origin: Origin, frame: Frame) => void;

export class PatternTracer {
  /** For the pattern of a loop, a function that gives the origin of the next item. */
  readonly #loopItems = new Map<Pattern, () => Origin>();
  /** The wrapper of each `where` function. It is reused, so that equal types stay equal when traced. */
  readonly #predicates = new WeakMap<Callable, TracedPredicate>();

  constructor(private readonly tracer: Tracer) {}

  /**
   * Origins are bound before the match is tried, because a default may use the names to its left.
   * So the binder must accept a value that does not match.
   */
  #binderOf(pattern: Pattern, unit: Unit): Binder {
    const { meter } = this.tracer;
    switch (pattern.kind) {
      case "bind": {
        const { slot } = unit.scopes.declarations.get(pattern.name)!;
        return (origin, frame) => frame[originSlotOf(slot)] = origin;
      }
      case "listPattern": {
        const binders = pattern.items.map((item) => this.#binderOf(item, unit));
        return (origin, frame) => {
          const { value } = origin;
          if (!isList(value) || value.length < binders.length) return;
          const first = pattern.rest === "start" ? value.length - binders.length : 0;
          binders.forEach((bind, at) => bind(partOriginAt(origin, first + at, meter), frame));
        };
      }
      case "dictPattern": {
        const binders = pattern.fields.map((field) => this.#binderOf(field.pattern, unit));
        return (origin, frame) =>
          pattern.fields.forEach(({ key }, field) => {
            const at = positionOf(origin.value, key.name, meter);
            if (at >= 0) binders[field](partOriginAt(origin, at, meter), frame);
          });
      }
      default:
        return () => {};
    }
  }

  trace(pattern: Pattern, unit: Unit, match: Matcher): Matcher {
    const { tracer } = this;
    const bind = this.#binderOf(pattern, unit);
    const nextItem = this.#loopItems.get(pattern);
    return (value, frame) => {
      const outer = tracer.tested;
      const origin = tracer.tested = nextItem ? nextItem() : tracer.latest;
      bind(origin, frame);
      const matches = match(value, frame);
      // The next clause needs the argument again, and an explanation needs what was tested.
      tracer.latest = origin;
      if (matches) tracer.tested = outer;
      return matches;
    };
  }

  expectLoops(loops: readonly Loop[], unit: Unit): void {
    const { tracer, tracer: { meter } } = this;
    loops.forEach(({ pattern, items }, index) => {
      const place = unit.placeOf(items);
      tracer.listen(items, (origin, state: Collected) => {
        (state.loops ??= [])[index] = { items: origin, taken: 0 };
      });
      this.#loopItems.set(pattern, () => {
        const loop = (tracer.state as Collected).loops![index];
        const at = loop.taken++;
        const part = partOriginAt(loop.items, at, meter);
        if (!(loop.items.value instanceof Dict)) return part;
        return pairOf(keyOriginAt(loop.items, at, meter), part, place, meter);
      });
    });
  }

  /** A default runs in the middle of a match, whose own tests must not disturb that one. */
  expectDefault(node: Expression): void {
    const { tracer } = this;
    tracer.decorate(node, (code) => (frame) => tracer.isolate(() => code(frame)));
  }

  /** For the default of a record's key, whose origin is the latest. */
  traceTypeDefault(key: string, place: Place): DefaultTrace {
    const { tracer, tracer: { addedDefaults, latest: value } } = this;
    const addition = { key: tracer.written(key, place), value };
    tracer.typeSecrets.noteDefault(value, place);
    return {
      onAdded: (dict) => addedDefaults.note(dict, key, addition),
      test: (work) =>
        tracer.isolate(() => {
          tracer.tested = value;
          work(addedDefaults.listener);
          return null;
        }),
    };
  }

  expectConstraint(node: Expression, unit: Unit): void {
    const place = unit.placeOf(node);
    this.tracer.decorate(node, (code) => (frame) => this.#constraintOf(code(frame), place));
  }

  #constraintOf(value: Value, place: Place): Value {
    const { tracer } = this;
    if (!(value instanceof Callable)) {
      tracer.typeSecrets.noteBounds(tracer.latest, tracer.meter);
      return value;
    }
    if (!this.#predicates.has(value)) {
      this.#predicates.set(value, new TracedPredicate(tracer.latest, place, tracer));
    }
    return this.#predicates.get(value)!;
  }
}

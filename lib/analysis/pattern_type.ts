// Types that the evaluator has no use for: that of a pattern, and one that is only partly known.
import type { Place } from "../diagnostics/fault.ts";
import type { Pattern } from "../syntax/ast.ts";
import { PRIMITIVE_TYPES, type Shape, Type } from "../types/type.ts";
import { Callable } from "../values/value.ts";

/** The values that a pattern matches. */
export class PatternType extends Type {
  /** Only a list or a dict pattern has a `shape`. For any other, ask `testedBy`. */
  constructor(
    readonly pattern: Pattern,
    /** The type of each item or field, or for any other pattern the one type that it tests. */
    readonly parts: readonly Type[],
    shape?: Shape,
  ) {
    super(shape ?? PRIMITIVE_TYPES.any.shape, shape ? undefined : parts[0].kinds);
  }

  /** Whether a dict pattern tests a key twice. Its shape then has only one of the tests. */
  get repeatsKey(): boolean {
    return this.shape.kind === "record" && this.shape.fields.length < this.parts.length;
  }
}

/** The type that a name, a literal or `_` tests. A list or a dict pattern is given back as it is. */
export function testedBy(type: Type): Type {
  if (!(type instanceof PatternType)) return type;
  const { kind } = type.pattern;
  return kind === "listPattern" || kind === "dictPattern" ? type : type.parts[0];
}

/** Stands for a constraint that the analysis cannot apply, and lets every value pass. */
class UnknownConstraint extends Callable {
  constructor(readonly name: string) {
    super();
  }

  call(): boolean {
    return true;
  }
}

/** A type of which it is known only that it holds no more than `base` does. */
export function partlyKnown(base: Type, name: string, place: Place): Type {
  return new Type({ kind: "constrained", base, constraint: new UnknownConstraint(name), place });
}

/** A type of which nothing is known. `name` is how the program has written it. */
export function unknownType(name: string, place: Place): Type {
  const { shape, kinds } = partlyKnown(PRIMITIVE_TYPES.any, name, place);
  return new Type(shape, kinds, { name, place });
}

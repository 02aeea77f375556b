// Name resolution. It gives each variable a slot in a frame, and links each use of a name to its
// variable. The evaluator, the checker and the language server share this pass.
import type {
  Binding,
  Block,
  Key,
  Loop,
  Name,
  NodeOf,
  Pattern,
  PatternField,
} from "../../syntax/ast.ts";
import type { Position } from "../../syntax/parts.ts";
import { Resolver } from "./resolver.ts";

/** A node that defines a function: one clause of a `let`, or a lambda. */
export type Clause = NodeOf<"clause" | "lambda">;

export type Constrained = NodeOf<"whereType">;

/** What one occurrence of a name in a binding or a pattern introduces. */
export interface Variable {
  name: Name;
  /**
   * The node that introduces it. A clause introduces both its parameters and its own name, which
   * `name` tells apart.
   */
  owner: Binding | Clause | Loop | undefined;
  /** How many frames enclose its own. */
  level: number;
  slot: number;
  /** The variable of the same name that it hides. */
  shadowed: Variable | undefined;
  /**
   * The variable that came into scope just before it. Following this chain lists everything in
   * scope.
   */
  earlier: Variable | undefined;
}

/** A use of a variable, `hops` frames out from the running one. */
export interface Reference {
  variable: Variable;
  hops: number;
}

/** A name that is neither a variable nor a global, with what is needed to advise on it. */
export interface Unknown {
  name: Name;
  inScope: Variable | undefined;
  /** The enclosing binding that is about to define this very name. */
  definedBy: Binding | undefined;
  /** Whether it stands in a `where` within the pattern that binds it. */
  isBoundByPattern: boolean;
  /** An item of a pattern that has this name as its key, but takes the value apart. */
  field?: PatternField;
  /** For the own name of a `type` binding, where it stands that it may not. */
  misplaced?: Exclude<Position, "part">;
}

/** How the frames of a module, a function or a loop are laid out. */
export interface FramePlan {
  frameSize: number;
  /** Whether a function is defined in the frame, and so keeps it alive. */
  isCaptured: boolean;
}

export interface ClauseScope extends FramePlan {
  /** What the clause's name meant before it, if that is a variable. */
  previous: Reference | undefined;
  /** The first unknown name inside; defining the function is then an error. */
  unknown: Unknown | undefined;
}

/** The meaning of every name in a module. A name that is in none of the maps is a global. */
export interface Scopes extends FramePlan {
  declarations: Map<Name, Variable>;
  references: Map<Name, Reference>;
  unknown: Map<Name, Unknown>;
  clauses: Map<Clause, ClauseScope>;
  /**
   * The loops in which a function is defined. Each iteration of such a loop has a frame of its own.
   */
  loops: Map<Loop, FramePlan>;
  /**
   * The `T where CONSTRAINT`s of each pattern. They are evaluated before any match, into the slots
   * that `hoisted` gives.
   */
  constraints: Map<Pattern, Constrained[]>;
  hoisted: Map<Constrained, { slot: number; hops: number }>;
  /**
   * The key of each `{key: name}` in a pattern. `name` is a type there, though a newcomer may have
   * meant it as a new name.
   */
  keysOfTypeNames: Map<Name, Key>;
  /**
   * The `type` bindings that use their own name. One is `true` if that names a part of the type,
   * and `false` if only a function after `where` uses it.
   */
  recursive: Map<Binding, boolean>;
}

/**
 * Decides what each name in a program, or in a lone pattern, refers to. `given` are variables
 * that exist before it starts. A traced run asks for two slots for each variable, and keeps its origin
 * in the second.
 */
export function resolveNames(
  root: Block | Pattern,
  isGlobal: (name: string) => boolean,
  given: readonly Name[] = [],
  slotsPerVariable: number = 1,
): Scopes {
  const capturing = new Set<Loop>();
  function resolve(): Scopes {
    const resolver = new Resolver(isGlobal, capturing, slotsPerVariable);
    for (const name of given) resolver.declare(name, undefined);
    if (root.kind === "block") resolver.block(root);
    else resolver.pattern(resolver.hoist(root, 0), undefined);
    return resolver.scopes;
  }
  // Whether a loop needs a frame of its own is known only at its end, so a program with such loops
  // is resolved twice.
  const scopes = resolve();
  return capturing.size > 0 ? resolve() : scopes;
}

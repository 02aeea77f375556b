// The walk over a tree that works out its `Scopes`.
import type {
  Binding,
  Block,
  DictItem,
  Expression,
  Insertion,
  ListItem,
  Loop,
  Name,
  NodeOf,
  Operand,
  Pattern,
  PatternField,
  TypeExpression,
} from "../../syntax/ast.ts";
import {
  type BindingOrField,
  bindingsAndFieldsIn,
  expressionsIn,
  findConstrained,
  nameOf,
  type Position,
  typesIn,
} from "../../syntax/parts.ts";
import type {
  Clause,
  ClauseScope,
  Constrained,
  FramePlan,
  Reference,
  Scopes,
  Unknown,
  Variable,
} from "./scopes.ts";

/** Slot 0 of a frame holds the frame in which the function was defined. */
const FIRST_SLOT = 1;

/** The slot of a name that already hides earlier ones, but has no value yet. */
const NO_SLOT = -1;

/** A `type` binding whose definition is being resolved. */
interface Definition {
  binding: NodeOf<"alias">;
  /** Where the expression that is being resolved stands in it. */
  position: Position;
  /** How many functions enclose the binding. */
  functionDepth: number;
  /** Each use of its own name, with the level of the frame that it is in. */
  uses: [Name, number][];
}

export class Resolver {
  readonly scopes: Scopes = {
    declarations: new Map(),
    references: new Map(),
    unknown: new Map(),
    clauses: new Map(),
    loops: new Map(),
    constraints: new Map(),
    hoisted: new Map(),
    keysOfTypeNames: new Map(),
    recursive: new Map(),
    frameSize: FIRST_SLOT,
    isCaptured: false,
  };
  readonly visible = new Map<string, Variable>();
  /** The keys that the patterns of the current function take apart, and so do not bind. */
  readonly takenApart = new Map<string, PatternField>();
  readonly defining: Binding[] = [];
  readonly definitions: Definition[] = [];
  latest: Variable | undefined;
  level = 0;
  /** Slots are never reused, because a closure may outlive the block that made it. */
  frame: FramePlan = this.scopes;
  outermostClause: ClauseScope | undefined;

  functionsSeen = 0;
  functionDepth = 0;

  /**
   * `capturing` holds the loops that are known to define a function. The resolver adds those that
   * it finds.
   */
  constructor(
    readonly isGlobal: (name: string) => boolean,
    readonly capturing: Set<Loop>,
    readonly slotsPerVariable: number,
  ) {}

  declare(name: Name, owner: Variable["owner"]): void {
    this.bringIntoScope(name, owner, this.frame.frameSize);
    this.frame.frameSize += this.slotsPerVariable;
    this.scopes.declarations.set(name, this.latest!);
  }

  bringIntoScope(name: Name, owner: Variable["owner"], slot: number): void {
    const { level, latest: earlier } = this;
    const shadowed = this.visible.get(name.name);
    this.latest = { name, owner, level, slot, shadowed, earlier };
    this.visible.set(name.name, this.latest);
  }

  /** Ends the scope of everything declared after `mark`. */
  forgetAfter(mark: Variable | undefined): void {
    for (; this.latest !== mark; this.latest = this.latest!.earlier) {
      const { name: { name }, shadowed } = this.latest!;
      if (shadowed) this.visible.set(name, shadowed);
      else this.visible.delete(name);
    }
  }

  lookUp({ name }: Name): Reference | undefined {
    const variable = this.visible.get(name);
    if (!variable || variable.slot === NO_SLOT) return undefined;
    return { variable, hops: this.level - variable.level };
  }

  use(name: Name): void {
    const reference = this.lookUp(name);
    if (reference) this.scopes.references.set(name, reference);
    else if (this.visible.has(name.name) || !this.isGlobal(name.name)) {
      const isBoundByPattern = this.visible.has(name.name);
      const own = isBoundByPattern
        ? undefined
        : this.definitions.findLast(({ binding }) => binding.name.name === name.name);
      if (own && this.useOwnName(name, own)) return;
      const definedBy = this.defining.findLast((binding) => nameOf(binding)?.name === name.name);
      const misplaced = own?.position as Unknown["misplaced"];
      const unknown = {
        name,
        inScope: this.latest,
        definedBy,
        isBoundByPattern,
        misplaced,
        field: this.takenApart.get(name.name),
      };
      this.scopes.unknown.set(name, unknown);
      if (this.outermostClause) this.outermostClause.unknown ??= unknown;
    }
  }

  /**
   * Records a use of a type's name within its own definition, if it may stand there. A constraint
   * is evaluated before the type exists, so only a function in it can use the name.
   */
  useOwnName(name: Name, { binding, position, functionDepth, uses }: Definition): boolean {
    const { recursive } = this.scopes;
    if (position === "part") recursive.set(binding, true);
    else if (position !== "constraint" || this.functionDepth === functionDepth) return false;
    else if (!recursive.has(binding)) recursive.set(binding, false);
    uses.push([name, this.level]);
    return true;
  }

  /** Resolves a `type` binding, and declares its name. */
  alias(binding: NodeOf<"alias">): void {
    const { functionDepth } = this;
    const definition: Definition = { binding, position: "outermost", functionDepth, uses: [] };
    this.definitions.push(definition);
    for (const [expression, position] of expressionsIn(binding.type)) {
      definition.position = position;
      this.expression(expression);
    }
    this.definitions.pop();
    this.declare(binding.name, binding);
    for (const [name, level] of definition.uses) {
      this.scopes.references.set(name, { variable: this.latest!, hops: level - this.level });
    }
  }

  block({ bindings, result }: Block): void {
    const mark = this.latest;
    for (const binding of bindings) {
      this.defining.push(binding);
      if (binding.kind === "let") this.block(binding.value);
      else if (binding.kind === "alias") this.alias(binding);
      else this.clause(binding);
      this.defining.pop();
      if (binding.kind === "clause") this.declare(binding.name, binding);
      else if (binding.kind === "let") this.pattern(this.hoist(binding.pattern, 0), binding);
    }
    if (result) this.expression(result);
    this.forgetAfter(mark);
  }

  /** Resolves what `inside` does in a frame of its own. */
  inFrame(plan: FramePlan, inside: () => void): void {
    const { frame, latest } = this;
    frame.isCaptured = true;
    this.frame = plan;
    this.level++;
    inside();
    this.forgetAfter(latest);
    this.level--;
    this.frame = frame;
  }

  clause(clause: Clause): void {
    const { outermostClause } = this;
    const scope: ClauseScope = {
      frameSize: FIRST_SLOT,
      isCaptured: false,
      previous: clause.kind === "clause" ? this.lookUp(clause.name) : undefined,
      unknown: undefined,
    };
    this.scopes.clauses.set(clause, scope);
    this.functionsSeen++;
    this.outermostClause ??= scope;
    const parts = this.hoist(clause.parameter, 1);
    this.functionDepth++;
    this.inFrame(scope, () => {
      this.pattern(parts, clause);
      if (clause.kind === "clause") this.block(clause.body);
      else this.expression(clause.body);
      for (const part of parts) {
        if (part.kind === "patternField") this.takenApart.delete(part.key.name);
      }
    });
    this.functionDepth--;
    this.outermostClause = outermostClause;
  }

  /**
   * Resolves the constrained types of a pattern in the current frame, and gives the pattern's
   * parts. The pattern itself will be matched `hops` frames further in.
   */
  hoist(pattern: Pattern, hops: number): BindingOrField[] {
    const parts = bindingsAndFieldsIn(pattern);
    const constrained: Constrained[] = [];
    for (const part of parts) {
      if (part.kind === "bind" && part.type) findConstrained(part.type, constrained);
    }
    if (constrained.length === 0) return parts;
    const constraints: Expression[] = [];
    for (const node of constrained) this.type(node, constraints);
    for (const node of constrained) {
      this.scopes.hoisted.set(node, { slot: this.frame.frameSize++, hops });
    }
    this.scopes.constraints.set(pattern, constrained);

    const mark = this.latest;
    for (const part of parts) {
      if (part.kind === "bind") this.bringIntoScope(part.name, undefined, NO_SLOT);
    }
    for (const constraint of constraints) this.expression(constraint);
    this.forgetAfter(mark);
    return parts;
  }

  /**
   * Resolves a pattern. Its types see none of the names that it binds, and each default sees those
   * to its left.
   */
  pattern(parts: BindingOrField[], owner: Variable["owner"]): void {
    for (const part of parts) {
      if (part.kind === "bind" && part.type) this.type(part.type);
      if (part.kind !== "patternField") continue;
      this.recordTypeNameOf(part);
      if (/^(list|dict)Pattern$/.test(part.pattern.kind)) this.takenApart.set(part.key.name, part);
    }
    for (const part of parts) {
      if (part.kind === "bind") this.declare(part.name, owner);
      else if (part.fallback) this.expression(part.fallback);
    }
  }

  recordTypeNameOf({ key, pattern }: PatternField): void {
    if (pattern.kind === "bind" && pattern.start === key.start && pattern.type?.kind === "name") {
      this.scopes.keysOfTypeNames.set(pattern.type, key);
    }
  }

  /**
   * Resolves a type. If `deferred` is given, the constraints are added to it instead of being
   * resolved.
   */
  type(type: TypeExpression, deferred?: Expression[]): void {
    if (type.kind === "name" || type.kind === "postfix") return this.expression(type);
    if (type.kind === "whereType" && this.scopes.hoisted.has(type)) return;
    for (const part of typesIn(type)) this.type(part, deferred);
    if (type.kind !== "whereType") return;
    if (deferred) deferred.push(type.limit);
    else this.expression(type.limit);
  }

  /**
   * This uses an index, because `for … of` allocates at every iteration until V8 has optimised it.
   */
  each(nodes: readonly (ListItem | DictItem | Operand)[]): void {
    for (let at = 0; at < nodes.length; at++) this.expression(nodes[at]);
  }

  expression(node: ListItem | DictItem | Insertion | Operand): void {
    switch (node.kind) {
      case "name":
        return this.use(node);
      case "dict":
        return this.each(node.entries);
      case "list":
        return this.each(node.items);
      case "entry":
      case "computedEntry":
      case "guarded":
        if (node.guard) this.expression(node.guard);
        if (node.kind === "computedEntry") this.expression(node.key);
        return this.expression(node.value);
      case "spread":
      case "insertion":
      case "operand":
        return this.expression(node.value);
      case "operation":
        this.expression(node.first);
        return this.each(node.rest);
      case "template":
        for (const part of node.parts) if (typeof part !== "string") this.expression(part);
        return;
      case "postfix":
        this.expression(node.subject);
        for (const step of node.steps) if (step.kind === "index") this.expression(step.argument);
        return;
      case "apply":
        this.expression(node.callee);
        return this.expression(node.argument);
      case "if":
        for (const { condition, result } of node.arms) {
          this.expression(condition);
          this.expression(result);
        }
        return this.expression(node.otherwise);
      case "listFor":
      case "dictFor":
        return this.comprehension(node);
      case "lambda":
        return this.clause(node);
      case "blockGroup":
        return this.block(node.block);
      case "group":
        return this.expression(node.inner);
      case "not":
      case "negate":
        return this.expression(node.operand);
      case "import":
        if (node.fallback) this.expression(node.fallback);
    }
  }

  /** Resolves the loop at `index`, those nested in it, and then the comprehension's body. */
  comprehension(node: NodeOf<"listFor" | "dictFor">, index: number = 0): void {
    const loop = node.loops[index];
    if (!loop) {
      if (node.guard) this.expression(node.guard);
      if (node.kind === "dictFor") this.expression(node.key);
      return this.expression(node.value);
    }
    this.expression(loop.items);
    const parts = this.hoist(loop.pattern, this.capturing.has(loop) ? 1 : 0);
    const { latest, functionsSeen } = this;
    const turn = (): void => {
      this.pattern(parts, loop);
      this.comprehension(node, index + 1);
    };
    if (this.capturing.has(loop)) {
      const plan = { frameSize: FIRST_SLOT, isCaptured: true };
      this.scopes.loops.set(loop, plan);
      return this.inFrame(plan, turn);
    }
    turn();
    this.forgetAfter(latest);
    if (this.functionsSeen > functionsSeen) this.capturing.add(loop);
  }
}

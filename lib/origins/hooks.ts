// How origins pass through each kind of expression. What the expression means is in lib/eval: each
// rule here only wraps the code that is compiled there.
import { type Place, WHOLE_MODULE } from "../diagnostics/fault.ts";
import type { Source } from "../diagnostics/source.ts";
import {
  type Code,
  type Compiled,
  type DefaultTrace,
  type Frame,
  type ImportedMatch,
  type Matcher,
  originSlotOf,
  type StepCode,
  toCode,
  type TraceHooks,
  type Unit,
} from "../eval/compiler/unit.ts";
import type { Libraries } from "../eval/runtime/libraries.ts";
import type { Block, Expression, Name, NodeOf, Pattern, Step } from "../syntax/ast.ts";
import { yamlOptionsOf } from "../syntax/import_options.ts";
import type { Dict } from "../values/dict.ts";
import type { Value } from "../values/value.ts";
import { traceApply, tracePipeline, traceStep } from "./calls.ts";
import { traceDict, traceDictFor, traceList, traceListFor } from "./collections.ts";
import { DataFile, DataSite } from "./data_site.ts";
import { traceComputation, traceOperators } from "./operations.ts";
import { assembled, Origin } from "./origin.ts";
import { PatternTracer } from "./patterns.ts";
import type { Tracer } from "./tracer.ts";

export class Hooks implements TraceHooks {
  readonly #patterns: PatternTracer;
  /** The origin of each import that has succeeded. One that has not takes its default's. */
  readonly #imports = new WeakMap<Expression, Origin>();

  constructor(
    private readonly tracer: Tracer,
    private readonly libraries: Libraries,
    private readonly servesManyCalls: boolean,
  ) {
    this.#patterns = new PatternTracer(tracer);
  }

  node(node: Expression | Block, unit: Unit, compile: () => Compiled): Code {
    return this.tracer.decorated(node, this.#trace(node, unit, () => toCode(compile())));
  }

  #trace(node: Expression | Block, unit: Unit, compile: () => Code): Code {
    const { tracer } = this;
    switch (node.kind) {
      case "int":
      case "float":
      case "text":
      case "constant":
      case "primitive":
      case "lambda":
      case "block":
        return this.#written(node, unit, compile());
      case "name":
        return this.#name(node, unit, compile());
      case "template": {
        const operands = node.parts.flatMap((part) =>
          typeof part === "string" ? [] : [part.kind === "insertion" ? part.value : part]
        );
        if (operands.length === 0) return this.#written(node, unit, compile());
        return traceComputation(node, operands, unit, compile, tracer);
      }
      case "not":
      case "negate":
        return traceComputation(node, [node.operand], unit, compile, tracer);
      case "operation":
        if (node.rest[0].operator === "?") return compile();
        return (node.rest[0].operator === "|>" ? tracePipeline : traceOperators)(
          node,
          unit,
          compile,
          tracer,
        );
      case "apply":
        return traceApply(node, unit, compile, tracer);
      case "list":
        return traceList(node, unit, compile, tracer);
      case "dict":
        return traceDict(node, unit, compile, tracer);
      case "listFor":
        this.#patterns.expectLoops(node.loops, unit);
        return traceListFor(node, unit, compile, tracer);
      case "dictFor":
        this.#patterns.expectLoops(node.loops, unit);
        return traceDictFor(node, unit, compile, tracer);
      case "import":
        return this.#import(node, compile());
      // Each of these gives the value of its last part, whose origin is already in `latest`.
      case "group":
      case "blockGroup":
      case "if":
      case "postfix":
        return compile();
    }
  }

  /** A literal gives the same value each time, and so can give the same origin. */
  #written(node: Expression | Block, unit: Unit, code: Code): Code {
    const { tracer } = this;
    const place = unit.placeOf(node);
    let origin: Origin | undefined;
    return (frame) => {
      const value = code(frame);
      if (origin?.value !== value) origin = tracer.named(value, undefined, place);
      tracer.latest = origin!;
      return value;
    };
  }

  #name(node: Name, unit: Unit, code: Code): Code {
    const { tracer } = this;
    const reference = unit.scopes.references.get(node);
    if (!reference) return this.#written(node, unit, code);
    const { hops, variable: { slot } } = reference;
    const place = unit.placeOf(node);
    return (frame) => {
      const value = code(frame);
      for (let hop = 0; hop < hops; hop++) frame = frame[0] as Frame;
      tracer.latest = tracer.named(value, frame[originSlotOf(slot)] as Origin | undefined, place);
      return value;
    };
  }

  #import(node: NodeOf<"import">, code: Code): Code {
    return (frame) => {
      // In a compiled program, an import that has succeeded in one call may fail in the next.
      if (this.servesManyCalls) this.#imports.delete(node);
      const value = code(frame);
      this.tracer.latest = this.#imports.get(node) ?? this.tracer.latest;
      return value;
    };
  }

  imported(node: NodeOf<"import">, source: Source, value: Value): void {
    this.#imports.set(node, this.#originOfImport({ node, source, value }));
  }

  /** The dict has its origin at the import, and its keys at the glob. */
  importedAll(node: NodeOf<"import">, from: Source, value: Dict, matches: ImportedMatch[]): void {
    const { meter } = this.tracer;
    const glob = { source: from, start: node.path.start, end: node.path.end };
    const parts = matches.map((match) => this.#originOfImport(match));
    const keys = value.keys.map((key) => new Origin(key, glob, meter));
    this.#imports.set(node, assembled(value, { ...glob, start: node.start }, parts, keys, meter));
  }

  #originOfImport({ node, source, value }: ImportedMatch): Origin {
    const { meter, typeSecrets } = this.tracer;
    if (node.types && source.secret) typeSecrets.noteUnknown(source.name);
    return node.types
      ? new Origin(value, { source, ...WHOLE_MODULE }, meter)
      : this.originOfModule(source, value, node);
  }

  /** A module with no recorded origin is a data file, or a Ryan file that took the JSON fast path. */
  originOfModule(source: Source, value: Value, node?: NodeOf<"import">): Origin {
    const { modules, meter } = this.tracer;
    if (!modules.has(source)) {
      const format = !node || node.format === "ryan" ? "json" : node.format;
      const isStream = node !== undefined && yamlOptionsOf(node).stream === true;
      const site = format === "text" || source.secret
        ? { source, start: 0, end: source.text.length }
        : new DataSite(new DataFile(source, format, isStream, { meter, codecs: this.libraries }));
      modules.set(source, new Origin(value, site, meter));
    }
    return modules.get(source)!;
  }

  module(unit: Unit, code: Code): Code {
    const { tracer } = this;
    tracer.typeSecrets.noteModule(unit.source);
    return (frame) => {
      const value = tracer.isolate(() => code(frame));
      tracer.modules.set(unit.source, tracer.latest);
      return value;
    };
  }

  step(step: Step, start: number, unit: Unit, compile: () => StepCode): StepCode {
    return traceStep(step, start, unit, compile, this.tracer);
  }

  pattern(pattern: Pattern, unit: Unit, match: Matcher): Matcher {
    return this.#patterns.trace(pattern, unit, match);
  }

  fieldDefault(node: Expression): void {
    this.#patterns.expectDefault(node);
  }

  typeDefault(key: string, place: Place): DefaultTrace {
    return this.#patterns.traceTypeDefault(key, place);
  }

  constraint(node: Expression, unit: Unit): void {
    this.#patterns.expectConstraint(node, unit);
  }
}

// The facts for the parts that `.key` and `[…]` lead to, and the warning when there is no such part.
import type { FaultDetails, Place } from "../diagnostics/fault.ts";
import type { Span } from "../diagnostics/source.ts";
import { plural, quotedKey } from "../diagnostics/wording.ts";
import { KINDS } from "../values/kinds.ts";
import type { Meter } from "../values/meter.ts";
import { previewByNames } from "../values/preview.ts";
import { STEPS } from "../values/prices.ts";
import { scalarOf } from "./constants.ts";
import { describeFact } from "./describe.ts";
import { type Fact, isExact, join, NEVER, type PlacedFact, UNKNOWN } from "./facts.ts";
import { MAX_STEPS, type ValuePath } from "./guards.ts";
import { stepOf } from "./narrowing.ts";
import { dictsIn, kindsOf, soleOption } from "./options.ts";
import { anyItemOf, anyValueOf, entriesIn, partAt } from "./parts.ts";
import { warnOfOperand } from "./reporting.ts";
import type { Walker } from "./walker.ts";

const KEYS_LISTED = 8;

type Wording = FaultDetails & { message: string };

function closestKeyOf(whole: Fact, key: string, meter: Meter): string | undefined {
  const keys = entriesIn(whole, meter);
  meter.spend(STEPS.factProblem + STEPS.fact * keys.size);
  return meter.closest(key, keys.keys());
}

function noSuchKey(whole: Fact, key: string, meter: Meter): Wording {
  const dicts = dictsIn(whole, meter);
  if (dicts.length === 0) {
    const subject = describeFact(whole, meter);
    const message = `only a dict has keys, so there is no ${quotedKey(key)} in ${subject}`;
    return { message, help: key === "length" ? "write `len x`" : undefined };
  }
  const named = [dicts.length === 1 && dicts[0].type, whole.kind === "typed" && whole.type]
    .find((type) => type && (type.alias || type.shape.kind === "imported"));
  const message = `no key ${quotedKey(key)} in ${named ? previewByNames(named) : "this dict"}`;
  const meant = closestKeyOf(whole, key, meter);
  if (meant) {
    const help = `did you mean ${quotedKey(meant)}?`;
    return { message, help, fixes: [{ of: "key", written: key, meant }] };
  }
  const keys = [...entriesIn(whole, meter).keys()];
  const listed = keys.slice(0, KEYS_LISTED).map((one) => quotedKey(one, 30)).join(", ");
  const more = keys.length > KEYS_LISTED ? ", …" : "";
  return { message, help: keys.length === 0 ? "it is empty" : `it has ${listed}${more}` };
}

function noSuchIndex(whole: Fact, index: number, meter: Meter): Wording {
  const list = soleOption(whole, meter);
  if (!(kindsOf(whole, meter) & KINDS.list)) {
    return { message: `cannot index ${describeFact(whole, meter)} with an int` };
  }
  const length = list?.kind === "list" && isExact(list) ? ` of ${plural(list.fixed, "item")}` : "";
  const help = index < 0 ? "indexes count from 0; the last item is `xs[len xs - 1]`" : undefined;
  return { message: `no index ${index} in this list${length}`, help };
}

/** Follows the steps of one access, such as `a.b[0].c`. */
export class Access {
  /** Whether the access has passed through a dict with a switch, such as `enabled`, that a guard reads. */
  #isSwitched = false;

  /** `path` is that of the subject, if a guard has narrowed some part of its variable. */
  constructor(
    public fact: Fact,
    private path: ValuePath | undefined,
    private readonly walker: Walker,
  ) {}

  /** Goes on from a value that is no part of the subject, such as the result of a call. */
  restart(fact: Fact): void {
    [this.fact, this.path, this.#isSwitched] = [fact, undefined, false];
  }

  /** `written` is where the key is written, and `span` where a failure is reported. */
  step(step: Fact, written: Place | undefined, span: Span): void {
    const { walker, path } = this;
    const whole = this.fact;
    const known = path && stepOf(step, walker.meter);
    this.path = known === undefined || path!.steps.length >= MAX_STEPS
      ? undefined
      : { cell: path!.cell, steps: [...path!.steps, known] };
    const narrowed = this.path && walker.guards.narrowedAt(this.path);
    const value = scalarOf(step, walker.meter);
    if (kindsOf(step, walker.meter) & KINDS.text) {
      const key = typeof value === "string" ? value : undefined;
      walker.context.observer.keyUsed?.(
        whole,
        key,
        key === undefined ? walker.placeOf(span) : written,
      );
    }
    this.fact = narrowed ??
      (typeof value === "string" || typeof value === "number"
        ? this.#partAt(whole, value, span)
        : this.#anyPart(whole, { fact: step, place: walker.placeOf(span) }));
    walker.reads?.push(this.fact);
  }

  #partAt(whole: Fact, step: string | number, span: Span): Fact {
    const { walker } = this;
    const { meter, guards } = walker;
    const isKey = typeof step === "string";
    const part = partAt(whole, step, meter);
    if (part) {
      if (guards.read.size === 0) return part;
      if (scalarOf(part, meter) === null && guards.isGuarded(whole)) return UNKNOWN;
      this.#isSwitched ||= dictsIn(whole, meter).some((dict) => guards.readsSwitchOf(dict));
      return part;
    }
    if (kindsOf(whole, meter) === 0) return NEVER;
    if (!walker.isCertain || guards.isGuarded(whole)) return UNKNOWN;
    // Data behind a switch may be incomplete while that is off. So a key that is missing deeper
    // inside it gets a warning only if it is close to an existing key.
    const hasNoType = dictsIn(whole, meter).every(({ type }) => !type);
    if (this.#isSwitched && hasNoType && !(isKey && closestKeyOf(whole, step, meter))) {
      return UNKNOWN;
    }
    const wording = isKey ? noSuchKey(whole, step, meter) : noSuchIndex(whole, step, meter);
    walker.context.warnings.wrongAccess(whole, span, wording, walker);
    return UNKNOWN;
  }

  #anyPart(whole: Fact, step: PlacedFact): Fact {
    const { walker } = this;
    const { meter } = walker;
    const [wholeKinds, stepKinds] = [kindsOf(whole, meter), kindsOf(step.fact, meter)];
    const parts = [
      ...stepKinds & KINDS.text && wholeKinds & KINDS.dict ? [anyValueOf(whole, meter)] : [],
      ...stepKinds & KINDS.int && wholeKinds & KINDS.list ? [anyItemOf(whole, meter)] : [],
    ];
    if (parts.length > 0 || wholeKinds === 0 || stepKinds === 0) return join(parts);
    const got = describeFact(step.fact, meter);
    const message = wholeKinds & KINDS.dict
      ? `a dict's keys are text, got ${got}`
      : wholeKinds & KINDS.list
      ? `a list's indexes are ints, got ${got}`
      : `cannot index ${describeFact(whole, meter)}`;
    warnOfOperand(step, message, step.place!, walker);
    return UNKNOWN;
  }
}

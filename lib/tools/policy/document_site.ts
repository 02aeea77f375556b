// The site of a part of a document that a rule is given.
//
// Two resources may come from one line of a program, so a part's real origin cannot tell which
// resource a finding is about. A traced rule gets these sites instead, which remember the document
// and the path. The real origin is looked up only for the parts that findings point at.
import type { Path, Place, Problem } from "../../diagnostics/fault.ts";
import { Source } from "../../diagnostics/source.ts";
import { PartSite } from "../../origins/data_site.ts";
import { follow, Origin } from "../../origins/origin.ts";
import { Tracer } from "../../origins/tracer.ts";
import type { Meter } from "../../values/meter.ts";
import type { Value } from "../../values/value.ts";
import type { Judged } from "../validator/documents.ts";
import { isSecret, SECRET_SECTIONS } from "../validator/secret_values.ts";

const SECRET = "a Secret";

export class DocumentSite extends PartSite {
  readonly source: Source;

  /**
   * `real` is the part's origin in its program, as long as it holds something from a variable.
   * `secret` names what makes the part a secret, if anything does.
   */
  private constructor(
    readonly judged: Judged,
    private readonly meter: Meter,
    private readonly real: Origin | undefined,
    private readonly secret: string | undefined,
    private readonly parent?: DocumentSite,
    private readonly step?: string | number,
    readonly isKey: boolean = false,
  ) {
    super();
    // An origin takes its site's word for whether it is a secret.
    this.source = secret === undefined ? judged.file.source : new Source(secret, "", true);
  }

  static of(judged: Judged, meter: Meter): DocumentSite {
    const { file, path, value } = judged;
    const [variable] = file.variables.keys();
    const result = variable === undefined ? undefined : file.trace?.();
    const real = result && follow(result, path, meter).parts.at(-1)!;
    // Without origins, any part may be from a variable.
    const secret = real ? real.variable : variable;
    return new DocumentSite(
      judged,
      meter,
      real,
      secret ?? (isSecret(value, meter) ? SECRET : undefined),
    );
  }

  child(step: string | number, role: "key" | "value"): DocumentSite {
    const { judged, meter, real } = this;
    const trail = real?.variable ? follow(real, [step], meter) : undefined;
    const own = role === "key" ? trail?.keys[0] : trail?.parts[1];
    const isUntraced = !real && this.secret !== SECRET;
    const isInData = role === "value" &&
      (this.parent
        ? this.secret === SECRET || this.#isSection
        : SECRET_SECTIONS.includes(step) && isSecret(judged.value, meter));
    const secret = own?.variable ?? (isUntraced ? this.secret : undefined) ??
      (isInData ? SECRET : undefined);
    return new DocumentSite(judged, meter, own, secret, this, step, role === "key");
  }

  get #isSection(): boolean {
    return !this.parent!.parent && SECRET_SECTIONS.includes(this.step) &&
      isSecret(this.judged.value, this.meter);
  }

  /** The path from the top of the resource. */
  get path(): Path {
    return this.parent ? [...this.parent.path, this.step!] : [];
  }

  /** The part as a problem of its document, with its real origin and a path that is safe to show. */
  locate(): Problem {
    const { file, document, path: outer } = this.judged;
    const path = [...outer, ...this.path];
    const key = this.isKey ? path.pop() as string : undefined;
    const [problem] = file.locate(document, [{ path, key, message: "" }]);
    // A variable has no line to go to, so the part around it stands in.
    const origin = problem.origin!.source.secret && this.parent?.locate().origin || problem.origin;
    return { ...problem, origin };
  }

  get place(): Place {
    return this.locate().origin!;
  }
}

/** The search for a document's part gives up after this many origins. */
const MAX_VISITS = 40;

/** The first part of a document that any of some values is, or is made or computed from. */
export function documentPartIn(origins: readonly Origin[]): Origin | undefined {
  let visitsLeft = MAX_VISITS;
  function search(some: readonly Origin[] | undefined): Origin | undefined {
    for (let at = 0; some && at < some.length && visitsLeft-- > 0; at++) {
      const { site, from, layers, parts } = some[at];
      const found = site instanceof DocumentSite ? some[at] : search(from ?? layers ?? parts);
      if (found) return found;
    }
  }
  return search(origins);
}

/**
 * The tracer of a rule. Of all that went into a computed value, a finding needs only the first part
 * of a document. Keeping no more than that halves the time of a traced rule.
 */
export class RuleTracer extends Tracer {
  override computed(value: Value, place: Place, operands: readonly Origin[]): Origin {
    const origin = new Origin(value, place, this.meter);
    const part = documentPartIn(operands);
    origin.from = part ? [part] : NOTHING;
    origin.calls = this.calls;
    for (let at = 0; at < operands.length; at++) origin.variable ??= operands[at].variable;
    return origin;
  }
}

const NOTHING: readonly Origin[] = [];

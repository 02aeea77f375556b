// Keeps the values of Kubernetes Secrets out of reports, which often end up in public logs.
import type { Place, Problem } from "../../diagnostics/fault.ts";
import { type Censor, censorHelp, censorQuotes, WITHHELD } from "../../diagnostics/quotes.ts";
import { Dict } from "../../values/dict.ts";
import type { Meter } from "../../values/meter.ts";
import type { Value } from "../../values/value.ts";
import { type Judged, partAt } from "./documents.ts";

export const SECRET_SECTIONS: readonly unknown[] = ["data", "stringData"];

export function isSecret(resource: Value, meter: Meter): boolean {
  return resource instanceof Dict && resource.get("kind", meter) === "Secret";
}

function lineKey({ source, start }: Place): string {
  return `${source.position(start).line} ${source.name}`;
}

export class SecretValues {
  readonly #secrets: Judged[];
  readonly #paths: Set<string>;
  #lines: Set<string> | undefined;

  constructor(judged: readonly Judged[], private readonly meter: Meter) {
    this.#secrets = judged.filter(({ value }) => isSecret(value, meter));
    this.#paths = new Set(this.#secrets.map(({ path }) => JSON.stringify(path)));
  }

  /** Withholds what a problem quotes, if it is about the data of a Secret. */
  censor(problem: Problem): Problem {
    const { path, message } = problem;
    const isInData = this.#secrets.length > 0 &&
      path.some((step, at) =>
        SECRET_SECTIONS.includes(step) && this.#paths.has(JSON.stringify(path.slice(0, at)))
      );
    if (!isInData) return problem;
    const censor: Censor = (quote, role) => role === "value" ? WITHHELD : quote;
    const advice = censorHelp(problem.advice, censor);
    return { ...problem, message: censorQuotes(message, censor), advice, suggestion: undefined };
  }

  /** The lines on which a value of a Secret starts, or one that it is computed from. */
  #findLines(): Set<string> {
    const places = this.#secrets.flatMap(({ value, file, document, path }) => {
      const paths = (SECRET_SECTIONS as string[]).flatMap((section) => {
        const data = partAt(value, [section], this.meter);
        const keys = data instanceof Dict ? data.keys.map((key) => [key]) : data ? [[]] : [];
        return keys.map((key) => [...path, section, ...key]);
      });
      return file.locate(document, paths.map((path) => ({ path, message: "" })))
        .flatMap(({ origin, related = [] }) => [origin!, ...related.map(({ place }) => place)]);
    });
    return new Set(places.map(lineKey));
  }

  /** Whether the line of a place can be excerpted. */
  mayShow(place: Place): boolean {
    return this.#secrets.length === 0 || !(this.#lines ??= this.#findLines()).has(lineKey(place));
  }
}

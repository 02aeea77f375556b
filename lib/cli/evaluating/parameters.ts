import type { Severity } from "../../diagnostics/report.ts";
import type { Source } from "../../diagnostics/source.ts";
import { closest } from "../../diagnostics/suggest.ts";
import { code } from "../../diagnostics/wording.ts";
import { type BoundedLoader, isVariable, variableName } from "../../loaders/loader.ts";
import { intercept } from "../../loaders/wrappers.ts";
import { tellWithoutPlace } from "../terminal/print.ts";

const NAMES_LISTED = 8;

/** Serves parameters as variables, and notes which variables a program asks for. */
export class Parameters {
  readonly #asked = new Set<string>();

  constructor(private readonly values: ReadonlyMap<string, string>) {}

  over(loader: BoundedLoader): BoundedLoader {
    return intercept(loader, (module) => {
      if (!isVariable(module)) return undefined;
      this.#asked.add(variableName(module));
      return this.values.get(variableName(module));
    });
  }

  /** Warns of each parameter that nothing asked for, and tells whether there was one. */
  warnOfUnused(severity: Severity, color: boolean): boolean {
    const unused = this.#unused();
    for (const name of unused) this.#warn(name, severity, color);
    return unused.length > 0;
  }

  /**
   * For a tool that evaluates only what the types of `source` need. The rest of it may be what a
   * parameter is for, so that one list of `-e` serves both evaluation and the tool.
   */
  warnOfUnusedByTypes(source: Source, color: boolean): void {
    for (const name of this.#unused()) {
      if (source.text.includes(`"env:${name}"`)) continue;
      this.#warn(name, "warning", color, "nothing that the types need");
    }
  }

  /** For a program that failed, and so may just not have come to the others. */
  warnOfMisspelt(color: boolean): void {
    const unmet = [...this.#asked].filter((name) => !this.values.has(name));
    for (const name of this.#unused()) if (closest(name, unmet)) this.#warn(name, "warning", color);
  }

  #unused(): string[] {
    return [...this.values.keys()].filter((name) => !this.#asked.has(name));
  }

  #warn(name: string, severity: Severity, color: boolean, subject = "the program never"): void {
    const message = `-e gives ${code(name)}, but ${subject} imported it`;
    tellWithoutPlace({ message, help: this.#adviceOn(name) }, severity, color);
  }

  #adviceOn(name: string): string {
    const lookalike = closest(name, this.#asked);
    if (lookalike) return `did you mean ${code(lookalike)}?`;
    if (this.#asked.size === 0) return `to use it, write ${code(`import "env:${name}" as text`)}`;
    const names = [...this.#asked].slice(0, NAMES_LISTED).map(code).join(", ");
    return `it asked for ${names}${this.#asked.size > NAMES_LISTED ? ", …" : ""}`;
  }
}

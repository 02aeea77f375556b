import type { Source } from "../../diagnostics/source.ts";
import { closest } from "../../diagnostics/suggest.ts";
import { code } from "../../diagnostics/wording.ts";
import { type BoundedLoader, isVariable, variableName } from "../../loaders/loader.ts";
import { intercept } from "../../loaders/wrappers.ts";
import type { Reporter } from "../terminal/reporter.ts";

const NAMES_LISTED = 8;

/**
 * The values given with `-e NAME=VALUE`, which a program imports as `env:NAME`. It records which
 * names the program asks for, so that it can warn of the unused ones.
 */
export class Parameters {
  readonly #requested = new Set<string>();

  constructor(
    private readonly values: ReadonlyMap<string, string>,
    private readonly reporter: Reporter,
  ) {}

  /** Returns a loader that serves the parameters, and passes every other import to `loader`. */
  over(loader: BoundedLoader): BoundedLoader {
    return intercept(loader, (module) => {
      if (!isVariable(module)) return undefined;
      this.#requested.add(variableName(module));
      return this.values.get(variableName(module));
    });
  }

  /** Warns of each parameter that was never imported. */
  warnOfUnused(): void {
    for (const name of this.#unused()) this.#warn(name);
  }

  /**
   * Warns of unused parameters after a tool has evaluated only what the types of `source` need. A
   * parameter that `source` mentions anywhere gets no warning, so that the same `-e` flags can be
   * passed both to the tool and to a full evaluation.
   */
  warnOfUnusedByTypes(source: Source): void {
    for (const name of this.#unused()) {
      if (source.text.includes(`"env:${name}"`)) continue;
      this.#warn(name, "nothing that the types need");
    }
  }

  /**
   * Warns only of the unused parameters that resemble a name which the program asked for and `-e`
   * did not give. It is used after a failure, when the program may have stopped before it reached
   * its other imports.
   */
  warnOfMisspelt(): void {
    const missing = [...this.#requested].filter((name) => !this.values.has(name));
    for (const name of this.#unused()) {
      if (closest(name, missing)) this.#warn(name);
    }
  }

  #unused(): string[] {
    return [...this.values.keys()].filter((name) => !this.#requested.has(name));
  }

  #warn(name: string, subject = "the program never"): void {
    const message = `-e gives ${code(name)}, but ${subject} imported it`;
    this.reporter.onWarning({ message, help: this.#adviceOn(name) });
  }

  #adviceOn(name: string): string {
    const lookalike = closest(name, this.#requested);
    if (lookalike) return `did you mean ${code(lookalike)}?`;
    if (this.#requested.size === 0) {
      return `to use it, write ${code(`import "env:${name}" as text`)}`;
    }
    const names = [...this.#requested].slice(0, NAMES_LISTED).map(code).join(", ");
    return `it asked for ${names}${this.#requested.size > NAMES_LISTED ? ", …" : ""}`;
  }
}

// Connects the options of the API to an evaluation.
import { BUILTINS } from "../builtins/catalog.ts";
import type { Context } from "../builtins/declare.ts";
import { describeFault } from "../diagnostics/diagnostic.ts";
import { hostFault, type Place } from "../diagnostics/fault.ts";
import { withReport } from "../diagnostics/report.ts";
import { code } from "../diagnostics/wording.ts";
import type { Globals } from "../eval/compiler/unit.ts";
import { Evaluation } from "../eval/evaluation.ts";
import { withStandardModules } from "../eval/modules/standard_modules.ts";
import { Journal } from "../eval/runtime/journal.ts";
import type { Libraries } from "../eval/runtime/libraries.ts";
import { noImports } from "../loaders/memory.ts";
import { Meter } from "../values/meter.ts";
import type { Value } from "../values/value.ts";
import { hostValue } from "./native.ts";
import { type Options, withDefaults } from "./options.ts";

export interface SessionOptions extends Omit<Options, "schema"> {
  /** Set if `onWarning` makes the run fail afterwards, so that no warning should sound harmless. */
  areWarningsErrors?: boolean;
}

/**
 * Sets up one evaluation. Each built-in is created when the program first names it. Evaluations that
 * pass values to each other must share their `meter`, and the `variables` that they have read.
 */
export function startEvaluation(
  options: SessionOptions,
  libraries: Libraries,
  meter: Meter = new Meter(withDefaults(options.limits)),
  variables?: Journal["variables"],
  servesManyCalls: boolean = false,
): Evaluation {
  const { builtins: custom = {}, loader = noImports } = options;
  const contextAt = (use: Place | undefined): Context => ({
    meter,
    libraries,
    dates: evaluation.dates,
    regex: (pattern) => evaluation.regex(pattern),
    trace: (label, value) => options.onTrace?.(label, value),
    report: (notice) => use && evaluation.notices.report(notice, use),
  });
  const made = new Map<string, Value>();

  function make(name: string, use: Place): Value {
    if (!Object.hasOwn(custom, name)) return BUILTINS.get(name)!.create(name, contextAt(use));
    try {
      return hostValue(custom[name], name, `the host's ${code(name)}`, evaluation);
    } catch (error) {
      throw hostFault("eval", `cannot read the host's ${code(name)}`, error);
    }
  }

  const globals: Globals = {
    has: (name) => Object.hasOwn(custom, name) ? custom[name] !== undefined : BUILTINS.has(name),
    isBuiltin: (name) => !Object.hasOwn(custom, name) && BUILTINS.has(name),
    get(name, use) {
      if (!made.has(name)) made.set(name, make(name, use));
      return made.get(name)!;
    },
    copyForCall(name, use) {
      const builtin = BUILTINS.get(name)!;
      return builtin.givesNotices && builtin.create(name, contextAt(use));
    },
    names: () => [...Object.keys(custom), ...BUILTINS.keys()].filter(globals.has),
  };
  const evaluation = new Evaluation({
    meter,
    globals,
    loader: withStandardModules(loader, libraries),
    libraries,
    journal: new Journal(variables),
    servesManyCalls,
    areWarningsErrors: options.strict || options.areWarningsErrors,
    onImport: options.onImport && ((name) => options.onImport!(name)),
    warn(warning): void {
      if (options.strict) throw Object.assign(warning, { isFatal: true });
      options.onWarning?.(withReport(describeFault(warning), "warning"));
    },
    notice: (notice) => options.onNotice?.(withReport(describeFault(notice), "notice")),
  });
  return evaluation;
}

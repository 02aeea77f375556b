// Gives the problems of a value their origins, and takes the secrets out of their words.
import { placeText } from "../diagnostics/diagnostic.ts";
import { helpOn, isWithin, type Place, type Problem, type Related } from "../diagnostics/fault.ts";
import { type Censor, censorHelp, censorQuotes, WITHHELD } from "../diagnostics/quotes.ts";
import { Dict } from "../values/dict.ts";
import { abbreviate, kindOf } from "../values/preview.ts";
import { isList } from "../values/value.ts";
import { layersOf } from "./layers.ts";
import { follow, keyOrigins, type Origin } from "./origin.ts";
import { censorOf, placeholderOf } from "./secrets.ts";
import type { Tracer } from "./tracer.ts";

/** A value for a note: a scalar with its text, and anything else by its kind. */
export function mention(origin: Origin): string {
  const { value, variable } = origin;
  if (value === null) return "`null`";
  const isShown = !variable && !isList(value) && !(value instanceof Dict);
  return `the ${kindOf(value)}${isShown ? ` ${abbreviate(value)}` : ""}`;
}

const SOURCES_SHOWN = 3;

/** Notes on what went into a computed value from outside its expression, with any variable first. */
export function sourcesOf({ from = [], place }: Origin): Related[] {
  return from.filter((written) => !isWithin(written.place, place))
    .sort((a, b) => Number(!a.variable) - Number(!b.variable))
    .slice(0, SOURCES_SHOWN)
    .map((written) => ({
      message: `it is computed from ${mention(written)}`,
      place: written.place,
    }));
}

export interface Located {
  problem: Problem;
  /** For any other words about the same problem. */
  censor: Censor;
}

/** A part of the input is written nowhere, so its problem names it by its path. */
function inInput(problem: Problem, place: Place): Problem {
  const { path, key, message } = problem;
  const isNamed = place.inputPath!.length === path.length + (key === undefined ? 0 : 1);
  const where = isNamed ? "" : `, at ${placeText(place)}`;
  return { ...problem, message: message + where, origin: undefined, isInInput: true };
}

/** `adjust` may withhold more than the problem's own values call for. */
export function locateProblem(
  problem: Problem,
  tested: Origin,
  { meter, typeSecrets }: Tracer,
  adjust: (censor: Censor, part: Origin | undefined) => Censor = (censor) => censor,
): Located {
  const { path, key, isAboutKeys, demand } = problem;
  const { parts, keys } = follow(tested, key === undefined ? path : [...path, key], meter);
  // A validator gives the path of a key that is missing. The dict that lacks it then stands in.
  const part = parts.at(path.length);
  const last = parts.at(-1)!;
  const culprit = (key !== undefined && keys.at(path.length)) || part || last;
  const shown = !part
    ? last.isSecret ? [last] : []
    : !isAboutKeys
    ? [part]
    : part.variable
    ? keyOrigins(part, meter)
    : [];
  const quoted = [...keys.filter((key) => key !== undefined), ...shown];
  const censor = adjust(censorOf(quoted, typeSecrets), part);
  const origin = culprit.place;
  // A suggestion such as "did you mean" would reveal roughly what the secret is.
  const suggestion = culprit.isSecret ? undefined : censorHelp(problem.suggestion, censor);
  const isOpeningApt = key !== undefined && !problem.suggestion && demand?.source === origin.source;
  const located: Problem = {
    path: path.map((step, at) => {
      if (at < keys.length) return keys[at]?.variable ? placeholderOf(keys[at]) : step;
      // A step that is not in the value was made up by the validator, perhaps from a secret.
      return censor(String(step), "value") === String(step) ? step : WITHHELD;
    }),
    key: key !== undefined && culprit.variable ? placeholderOf(culprit) : key,
    message: censorQuotes(problem.message, censor),
    suggestion,
    missing: censorHelp(problem.message, censor) ? problem.missing : undefined,
    misspelling: suggestion ? problem.misspelling : undefined,
    advice: isOpeningApt
      ? "to allow other keys, end with `, ..`"
      : censorHelp(problem.advice, censor),
    demand,
    origin,
    related: sourcesOf(culprit),
    layers: isAboutKeys && key === undefined ? layersOf(culprit) : undefined,
  };
  return { problem: origin.inputPath ? inInput(located, origin) : located, censor };
}

/** A fault's help is its first problem's, unless the code that it passed through has replaced it. */
export function hasOwnHelp(help: string | undefined, first: Problem): boolean {
  return help !== undefined && !help.endsWith(helpOn(first) ?? "\0");
}

import { Fault, hostFault, type Path, type Problem } from "../diagnostics/fault.ts";
import { valueQuote } from "../diagnostics/quotes.ts";
import { atPath, plural } from "../diagnostics/wording.ts";
import type { Data } from "../formats/javascript/to_data.ts";
import { discardIfPromise } from "../values/host_values.ts";
import type { Options } from "./options.ts";

/** An issue, as the Standard Schema specification defines it. */
interface Issue {
  message: string;
  /** Not in the specification: the keys that zod did not expect. */
  keys?: unknown;
  path?: readonly (PropertyKey | { key: PropertyKey })[];
}

function pathOf({ path = [] }: Issue): Path {
  return Array.from(path, (segment) => {
    const key = typeof segment === "object" ? segment.key : segment;
    return typeof key === "number" ? key : String(key);
  });
}

function problemOf(issue: Issue): Problem {
  const [key] = Array.isArray(issue.keys) ? issue.keys : [];
  const problem = { path: pathOf(issue), message: valueQuote(issue.message) };
  return typeof key === "string" ? { ...problem, key, isAboutKeys: true } : problem;
}

/** A number that is not an index may be a secret, and only a text is marked so that it can be withheld. */
function withKeysAsTexts(path: Path, data: unknown): Path {
  return path.map((step) => {
    const isIndex = Array.isArray(data) && typeof step === "number";
    data = Object(data)[step];
    return isIndex ? step : String(step);
  });
}

/** The message names this many problems; the notes list them all. */
const PROBLEMS_IN_MESSAGE = 5;

export function validate<T>(data: Data, schema: NonNullable<Options<T>["schema"]>): T {
  let result: { value?: T; issues?: readonly Issue[] };
  try {
    result = schema["~standard"].validate(data) as typeof result;
  } catch (error) {
    throw hostFault("output", "the schema failed", error, valueQuote);
  }
  if (discardIfPromise(result)) {
    throw new Fault("output", "the schema gave a promise: it is asynchronous, or it threw", {
      help: "evaluation is synchronous; validate the result afterwards",
    });
  }
  const { issues } = Object(result) as typeof result;
  if (!issues && !("value" in Object(result))) {
    throw new Fault("output", "the schema gave neither a `value` nor `issues`");
  }
  if (!issues) return result.value as T;
  const problems = issues.map(problemOf);
  const others = problems.length - PROBLEMS_IN_MESSAGE;
  const summary = problems.slice(0, PROBLEMS_IN_MESSAGE)
    .map(({ path, message }) => atPath(withKeysAsTexts(path, data), message)).join("; ") +
    (others > 0 ? `; and ${plural(others, "more problem")}` : "");
  throw new Fault("output", `the result does not fit the schema: ${summary}`, {
    problems,
    cause: issues,
  });
}

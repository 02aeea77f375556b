import { Fault, hostFault, type Path } from "../diagnostics/fault.ts";
import { atPath, plural } from "../diagnostics/wording.ts";
import type { Data } from "../formats/javascript/to_data.ts";
import { discardIfPromise } from "../values/host_values.ts";
import type { Options } from "./options.ts";

/** An issue, as the Standard Schema specification defines it. */
interface Issue {
  message: string;
  path?: readonly (PropertyKey | { key: PropertyKey })[];
}

function pathOf({ path = [] }: Issue): Path {
  return Array.from(path, (segment) => {
    const key = typeof segment === "object" ? segment.key : segment;
    return typeof key === "number" ? key : String(key);
  });
}

/** The message names this many problems; the notes list the rest. */
const PROBLEMS_IN_MESSAGE = 5;

export function validate<T>(data: Data, schema: NonNullable<Options<T>["schema"]>): T {
  let result: { value?: T; issues?: readonly Issue[] };
  try {
    result = schema["~standard"].validate(data) as typeof result;
  } catch (error) {
    throw hostFault("output", "the schema failed", error);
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
  const problems = issues.map((issue) => atPath(pathOf(issue), issue.message));
  const others = problems.length - PROBLEMS_IN_MESSAGE;
  const summary = problems.slice(0, PROBLEMS_IN_MESSAGE).join("; ") +
    (others > 0 ? `; and ${plural(others, "more problem")}` : "");
  throw new Fault("output", `the result does not fit the schema: ${summary}`, {
    notes: problems.slice(PROBLEMS_IN_MESSAGE),
    path: issues[0] && pathOf(issues[0]),
    cause: issues,
  });
}

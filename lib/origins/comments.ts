// Finds the `///` comments that go with a result, by running its program again.
import type { Comments } from "../formats/common/comments.ts";
import type { Meter } from "../values/meter.ts";
import { BYTES } from "../values/prices.ts";
import { CommentTracer } from "./comment_tracer.ts";
import type { Evaluated } from "./faults.ts";
import { type Origin, positionOf } from "./origin.ts";
import { TracedRun } from "./traced_run.ts";

/** The comments within a value. A part that occurs many times is searched only once. */
function commentsWithin(root: Origin, meter: Meter): Comments["inner"] {
  const known = new Map<readonly Origin[], Comments["inner"]>();
  function search({ value, parts, keys }: Origin, depth: number): Comments["inner"] {
    // A value without parts of its own was computed or read as data, and so holds no comments.
    if (!parts) return undefined;
    if (known.has(parts)) return known.get(parts);
    meter.checkStack(depth);
    meter.chargeList(parts.length);
    const found = parts.map((part, at): Comments | undefined => {
      const own = (keys?.[at] ?? part).comment;
      const inner = search(part, depth + 1);
      if (own === undefined && !inner) return undefined;
      meter.allocate(BYTES.closure);
      return { own, inner };
    });
    const inner: Comments["inner"] = found.some((comments) => comments)
      ? (step) => found[positionOf(value, step, meter)]
      : undefined;
    known.set(parts, inner);
    return inner;
  }
  return search(root, 1);
}

/**
 * Gives a function that finds the comments of a result. Its first call makes the traced run, and
 * throws a `limit` fault if that runs out of budget.
 */
export function commentFinder({ source, evaluation }: Evaluated): () => Comments {
  let comments: Comments | undefined;
  return () => {
    if (comments) return comments;
    const run = new TracedRun(evaluation, CommentTracer);
    const inner = commentsWithin(run.resultOf(source), run.tracer.meter);
    return comments = { own: undefined, inner };
  };
}

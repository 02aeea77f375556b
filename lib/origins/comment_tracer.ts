import type { Source, Span } from "../diagnostics/source.ts";
import { commentsByOwner } from "./comment_owners.ts";
import { Tracer } from "./tracer.ts";

/** The tracer of a run whose keys and items carry their `///` comments. No other run looks for them. */
export class CommentTracer extends Tracer {
  readonly #comments = new Map<Source, ReadonlyMap<number, string>>();

  /** The comment of an entry or an item. */
  commentOf({ start }: Span, source: Source): string | undefined {
    if (!this.#comments.has(source)) {
      this.#comments.set(source, commentsByOwner(source, this.meter));
    }
    return this.#comments.get(source)!.get(start);
  }
}

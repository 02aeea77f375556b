// Writes YAML with comments. It is a subclass, so that plain output does not pay for them.
import type { Dict } from "../../values/dict.ts";
import type { Meter } from "../../values/meter.ts";
import type { List, Value } from "../../values/value.ts";
import type { ByteBuffer } from "../common/byte_buffer.ts";
import { commentLines, type Comments } from "../common/comments.ts";
import { isTagDict, type Lead, type TagHandling, YamlWriter } from "./writer.ts";

export class CommentedYamlWriter extends YamlWriter {
  /** Those of the value that is about to be written. */
  #comments: Comments | undefined;

  constructor(out: ByteBuffer, meter: Meter, tags: TagHandling, private readonly root: Comments) {
    super(out, meter, tags);
  }

  /**
   * Writes the comment of a value where its key or dash would start, and moves to the same column
   * of the next line. A tag has no line of its own, so the comment of its key comes here too.
   */
  #startValue(value: Value, comments: Comments | undefined, level: number): void {
    const ofTag = this.tags === true && isTagDict(value)
      ? comments?.inner?.((value as Dict).keys[0])
      : undefined;
    for (const comment of [comments?.own, ofTag?.own]) {
      for (const line of commentLines(comment, this.meter)) {
        this.out.addText(line);
        this.nextLine(level);
      }
    }
    this.#comments = comments;
  }

  override document(value: Value, depth: number): void {
    this.#startValue(value, depth === 0 ? this.root : this.root.inner?.(this.path[0]), 0);
    super.document(value, depth);
  }

  override stream(documents: List): void {
    this.#startValue(documents, this.root, 0);
    super.stream(documents);
  }

  override tagged(dict: Dict, lead: Lead, level: number, depth: number): void {
    this.#comments = this.#comments?.inner?.(dict.keys[0]);
    super.tagged(dict, lead, level, depth);
  }

  override list(items: List, lead: Lead, level: number, depth: number): void {
    const inner = this.#comments?.inner;
    if (!inner) return super.list(items, lead, level, depth);
    this.meter.checkDepth(depth + 1);
    for (let at = 0; at < items.length; at++) {
      this.startEntry(at === 0 ? lead : "key", level);
      this.#startValue(items[at], inner(this.path[depth] = at), level);
      this.out.addAscii("-");
      this.value(items[at], "dash", level + 1, depth + 1);
    }
  }

  override dict(dict: Dict, lead: Lead, level: number, depth: number): void {
    const inner = this.#comments?.inner;
    if (!inner) return super.dict(dict, lead, level, depth);
    const { keys, values } = dict;
    this.meter.checkDepth(depth + 1);
    for (let at = 0; at < keys.length; at++) {
      this.startEntry(at === 0 ? lead : "key", level);
      this.#startValue(values[at], inner(this.path[depth] = keys[at]), level);
      this.value(values[at], this.key(keys[at], level), level + 1, depth + 1);
    }
  }
}

import { Fault } from "../diagnostics/fault.ts";
import { Source } from "../diagnostics/source.ts";
import type { Meter } from "../values/meter.ts";
import { utf8Length } from "../values/text.ts";
import { isVariable } from "./loader.ts";

const SAVE_AS_UTF8 = "save the file as UTF-8";
const lenientUtf8 = new TextDecoder();

/** Charges for a module's content, and decodes it to well-formed text with no byte-order mark. */
export function toSource(name: string, content: string | Uint8Array, meter: Meter): Source {
  meter.chargeInput(content.length);
  meter.chargeText(content.length);
  if (typeof content !== "string") return new Source(name, decode(name, content), isVariable(name));
  meter.chargeInput(utf8Length(content) - content.length);
  if (!content.isWellFormed()) {
    const valid = content.slice(0, content.search(/\p{Cs}/u));
    throw undecodable(name, valid, "this text has half of a surrogate pair");
  }
  return new Source(name, content[0] === "\ufeff" ? content.slice(1) : content, isVariable(name));
}

function decode(name: string, bytes: Uint8Array): string {
  const mark = bytes[0] << 8 | bytes[1];
  const encoding = mark === 0xfffe ? "UTF-16LE" : mark === 0xfeff ? "UTF-16BE" : "UTF-8";
  if (mark === 0xfffe && bytes[2] === 0 && bytes[3] === 0) {
    throw undecodable(name, "", "this file is UTF-32", SAVE_AS_UTF8);
  }
  try {
    // Deno's lenient decoder is much faster. It turns each invalid byte into U+FFFD, so the strict
    // decoder is needed only if that character appears.
    const text = encoding === "UTF-8" ? lenientUtf8.decode(bytes) : undefined;
    if (text !== undefined && !text.includes("\ufffd")) return text;
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    if ((error as Error).name !== "TypeError") throw error;
    throw undecodable(
      name,
      validStart(bytes, encoding),
      `this file is not valid ${encoding}`,
      SAVE_AS_UTF8,
    );
  }
}

const BLOCK = 1 << 16;

/**
 * Returns the text before the first invalid byte. One pass finds the block that holds that byte,
 * and a second goes through the block byte by byte.
 */
function validStart(bytes: Uint8Array, encoding: string): string {
  function decodeUntilBad(blocksEnd: number): { text: string; at: number } {
    const decoder = new TextDecoder(encoding, { fatal: true });
    let text = "";
    let at = 0;
    try {
      while (at < bytes.length) {
        const end = at + (at < blocksEnd ? BLOCK : 1);
        text += decoder.decode(bytes.subarray(at, end), { stream: true });
        at = end;
      }
    } catch { /* `at` is where it failed. */ }
    return { text, at };
  }
  return decodeUntilBad(decodeUntilBad(Infinity).at).text;
}

function undecodable(name: string, valid: string, message: string, help?: string): Fault {
  const source = new Source(name, valid, isVariable(name));
  return new Fault("import", message, { help, quotesNothing: true })
    .at(source, { start: valid.length, end: valid.length });
}

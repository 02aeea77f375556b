import { builders, printer, utils } from "prettier/doc";
import { Meter } from "../../values/meter.ts";
import { utf8Length } from "../../values/text.ts";

export type Doc = builders.Doc;

export const WIDTH = 100;
const TAB_WIDTH = 4;

const STYLE = { printWidth: WIDTH, tabWidth: TAB_WIDTH, useTabs: false };

/** Stands in a doc for lines that are set already. A text with LF line ends has none of its own. */
const SET_LINES = "\r";

const { align, hardline } = builders;

/** The length of a doc's text if every line in it breaks. */
function longestLength(doc: Doc, margin: number): number {
  let length = 0;
  const isOfType = (part: Doc, type: string): boolean => (part as { type?: string }).type === type;
  utils.traverseDoc(doc, (part) => {
    if (typeof part === "string") length += part.length;
    else if (isOfType(part, "indent")) margin += TAB_WIDTH;
    else if (isOfType(part, "line")) length += 1 + margin;
  }, (part) => {
    if (isOfType(part, "indent")) margin -= TAB_WIDTH;
  });
  return length;
}

/**
 * Turns docs into text, and pays for it. A doc takes many times the memory of its text, so the lines
 * of a long list are set a run at a time, before the doc around them is complete.
 */
export class Typesetter {
  /** Pays for the layout. It has the caller's limits anew, since parsing may use up all of them. */
  readonly meter: Meter;
  /** The text for each `SET_LINES` that is still in a doc, in order. */
  readonly #runs: string[] = [];

  /** `outputMeter` is charged for the bytes of the text. */
  constructor(private readonly outputMeter: Meter) {
    this.meter = new Meter(outputMeter.limits);
  }

  /**
   * A small doc that prints as `lines` does. That must be the latest doc made, start a line that is
   * indented by `level`, and end with a line break.
   */
  setAhead(lines: Doc, level: number): Doc {
    const margin = level * TAB_WIDTH;
    const text = this.#print(align(margin, [hardline, lines]), margin);
    this.#runs.push(this.#completed(text.slice(1 + margin, -1 - margin)));
    return [SET_LINES, hardline];
  }

  /** The text of a whole program. */
  set(doc: Doc): string {
    const text = this.#print(doc, 0);
    return text === "\n" ? "" : this.#completed(text);
  }

  #print(doc: Doc, margin: number): string {
    this.meter.chargeText(longestLength(doc, margin));
    return printer.printDocToString(doc, STYLE).formatted;
  }

  /** Charges for a text, and puts in it the runs that were set ahead. */
  #completed(text: string): string {
    const [first, ...rest] = text.split(SET_LINES);
    this.outputMeter.chargeOutput(utf8Length(text) - rest.length);
    const runs = this.#runs.splice(this.#runs.length - rest.length);
    // Unlike `join`, `+` does not copy a run again at each level of nesting.
    return rest.reduce((whole, after, at) => whole + runs[at] + after, first);
  }
}

import { builders, printer, utils } from "prettier/doc";
import { Meter } from "../../values/meter.ts";
import { utf8Length } from "../../values/text.ts";

export type Doc = builders.Doc;

export const WIDTH = 100;
const TAB_WIDTH = 4;

const STYLE = { printWidth: WIDTH, tabWidth: TAB_WIDTH, useTabs: false };

/**
 * Stands in a doc for lines that were rendered early. The source has LF line ends, so it cannot
 * contain this character.
 */
const PLACEHOLDER = "\r";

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
 * Renders docs as text, and charges for that. A doc takes many times the memory of its text, so a
 * long list is rendered one run of lines at a time, before the doc around it is complete.
 */
export class Renderer {
  /**
   * Pays for the layout. It is a fresh meter with the caller's limits, since parsing may have used
   * up the caller's.
   */
  readonly meter: Meter;
  /** The text for each `PLACEHOLDER` that is still in a doc, in order. */
  readonly #runs: string[] = [];

  /** `outputMeter` is charged for the bytes of the text. */
  constructor(private readonly outputMeter: Meter) {
    this.meter = new Meter(outputMeter.limits);
  }

  /**
   * Renders `lines` now, and returns a small doc that stands for them. `lines` must be the latest
   * doc made, must start a line that is indented by `level`, and must end with a line break.
   */
  renderEarly(lines: Doc, level: number): Doc {
    const margin = level * TAB_WIDTH;
    const text = this.#print(align(margin, [hardline, lines]), margin);
    this.#runs.push(this.#completed(text.slice(1 + margin, -1 - margin)));
    return [PLACEHOLDER, hardline];
  }

  /** The text of a whole program. */
  render(doc: Doc): string {
    const text = this.#print(doc, 0);
    return text === "\n" ? "" : this.#completed(text);
  }

  #print(doc: Doc, margin: number): string {
    this.meter.chargeText(longestLength(doc, margin));
    return printer.printDocToString(doc, STYLE).formatted;
  }

  /** Charges for a text, and replaces its placeholders with the runs that were rendered early. */
  #completed(text: string): string {
    const [first, ...rest] = text.split(PLACEHOLDER);
    this.outputMeter.chargeOutput(utf8Length(text) - rest.length);
    const runs = this.#runs.splice(this.#runs.length - rest.length);
    // Unlike `join`, `+` does not copy a run again at each level of nesting.
    return rest.reduce((whole, after, at) => whole + runs[at] + after, first);
  }
}

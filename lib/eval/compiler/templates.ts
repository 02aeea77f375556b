import type { Span } from "../../diagnostics/source.ts";
import type { NodeOf, TemplatePart } from "../../syntax/ast.ts";
import type { Meter } from "../../values/meter.ts";
import { textOf } from "../../values/show.ts";
import { joinTexts, splitText } from "../../values/text.ts";
import { Callable, type Value } from "../../values/value.ts";
import { dictInTemplate, functionInTemplate } from "../mistakes/likely_mistakes.ts";
import { type Code, type Compiled, run, type Unit } from "./unit.ts";

export function compileTemplate(node: NodeOf<"template">, unit: Unit): Code {
  const { meter } = unit;
  const parts = node.parts.map((part) => compilePart(part, unit));
  unit.nodes += parts.length;
  return (frame) => {
    let text = "";
    try {
      for (let at = 0; at < parts.length; at++) {
        const value = run(parts[at], frame);
        const piece = typeof value === "string"
          ? value
          : typeof value === "number"
          ? `${value}`
          : inserted(value, node.parts[at] as Span, unit);
        meter.chargeText(piece.length);
        text += piece;
      }
    } catch (error) {
      throw unit.locate(error, node);
    }
    return text;
  };
}

function inserted(value: Value, span: Span, unit: Unit): string {
  if (value instanceof Callable) unit.report(functionInTemplate(value.label, span));
  return typeof value === "string" ? value : textOf(value, unit.meter);
}

function compilePart(part: TemplatePart, unit: Unit): Compiled {
  if (typeof part === "string") return part;
  if (part.kind !== "insertion") {
    return unit.withNotice(dictInTemplate(part, unit.source), unit.fold(part));
  }
  const { indent, isAlone } = part;
  const value = compilePart(part.value, unit);
  return (frame) => {
    const whole = inserted(run(value, frame), part, unit);
    const text = isAlone && whole.endsWith("\n") ? whole.slice(0, -1) : whole;
    if (indent === "" || (isAlone && text === "")) return text;
    return indent + indentLater(text, indent, unit.meter);
  };
}

/** Puts `indent` before every line after the first that is not empty. */
function indentLater(text: string, indent: string, meter: Meter): string {
  return joinTexts(
    splitText(text, "\n", meter).map((line, at) => {
      if (at === 0 || line === "" || line === "\r") return line;
      meter.chargeText(indent.length);
      return indent + line;
    }),
    "\n",
    meter,
  );
}

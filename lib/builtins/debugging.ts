import { Fault } from "../diagnostics/fault.ts";
import { STEPS } from "../values/prices.ts";
import { textOf } from "../values/show.ts";
import { anything, bool, type Builtin, builtin, curried, never, pair, text } from "./declare.ts";

export const DEBUGGING: Record<string, Builtin> = {
  fail: builtin(
    {
      parameters: ["message"],
      gives: never,
      flow: "computes",
      summary: "Stops the program, with the message as its error.",
      example: ['let port = 80; if port > 0 then port else fail "bad port"', "80"],
      added: true,
    },
    text,
    (message) => {
      throw new Fault("eval", message || "`fail` was called with no message", {
        needsNoOrigins: true,
      });
    },
  ),

  assert: builtin(
    {
      parameters: [["condition", "message"]],
      gives: bool,
      flow: "computes",
      summary: "Gives `true`, or stops the program with the message as its error.",
      example: ['let port = 80; let _ = assert [port > 0, "bad port"]; port', "80"],
      added: true,
    },
    pair(bool, text),
    ([holds, message]) => {
      if (holds) return true;
      throw new Fault("eval", message || "an assertion failed", { needsNoOrigins: true });
    },
  ),

  trace: curried(
    {
      parameters: ["label", "x"],
      gives: anything,
      flow: "moves",
      summary:
        "Gives `x`, and shows it with the label: on standard error, or to the host's `onTrace`.",
      example: ['2 + 3 |> trace "total"', "5"],
      added: true,
    },
    [text, anything],
    (label, value, { meter, trace }) => {
      // The cost is the same whether or not the host listens, so listening changes no outcome.
      const shown = textOf(value, meter);
      meter.spend(STEPS.trace + label.length + shown.length);
      trace(label, shown);
      return value;
    },
  ),
};

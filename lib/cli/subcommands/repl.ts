import { createInterface } from "node:readline";
import { RyanError } from "../../diagnostics/ryan_error.ts";
import { noImports } from "../../loaders/memory.ts";
import { interactiveLoader } from "../../loaders/system.ts";
import { thisMachine } from "../../machine/this_machine.ts";
import { helpOn, isUnfinished, Repl } from "../../tools/repl/repl.ts";
import type { Invocation } from "../command_line/commands.ts";
import { limitsOf, parametersOf } from "../command_line/request.ts";
import { VERSION } from "../command_line/version.ts";
import { Parameters } from "../evaluating/parameters.ts";
import { display } from "../terminal/display.ts";
import { EXIT, usageError } from "../terminal/exit.ts";
import {
  isOutputClosed,
  print,
  printDiagnostic,
  printStderrEscaped,
  printTrace,
} from "../terminal/print.ts";
import { Reporter } from "../terminal/reporter.ts";

const HISTORY_SIZE = 1000;

function evaluateAndPrint(session: Repl, input: string | Uint8Array, color: boolean): void {
  try {
    display(session.evaluate(input), "json", color);
  } catch (error) {
    if (!(error instanceof RyanError)) throw error;
    printDiagnostic(error, "error", color);
  }
}

export async function repl({ flags, operands, color, importAccess }: Invocation): Promise<number> {
  if (operands.length > 0) throw usageError('repl takes no file; inside it, write `import "FILE"`');
  const reporter = new Reporter({}, color);
  const parameters = new Parameters(parametersOf(flags.env), reporter);
  const session = new Repl({
    loader: parameters.over(flags.hermetic ? noImports : interactiveLoader(importAccess())),
    limits: limitsOf(flags),
    onWarning: reporter.onWarning,
    onNotice: reporter.onNotice,
    onTrace: printTrace,
  });
  const machine = thisMachine();
  const terminal = machine.stdin.isTerminal() && machine.stdout.isTerminal();
  const streams = machine.nodeStreams();
  // Latin-1 preserves every byte of a pipe. The bytes are then decoded as those of a file are, so
  // that invalid UTF-8 is an error.
  if (!terminal) streams.stdin.setEncoding("latin1");
  const submit = (input: string): void =>
    evaluateAndPrint(
      session,
      terminal ? input : Uint8Array.from(input, (byte) => byte.charCodeAt(0)),
      color,
    );
  // Readline adds each line to this array. `remember` rewrites it whenever an entry ends, so that
  // an entry of several lines is recalled as a whole.
  const history: string[] = [];
  const entries: string[] = [];
  function remember(entry: string): void {
    if (entry.trim() && entry !== entries[0]) entries.unshift(entry);
    entries.splice(HISTORY_SIZE);
    history.splice(0, history.length, ...entries);
  }
  const lines = createInterface({
    input: streams.stdin,
    output: terminal ? streams.stdout : undefined,
    terminal,
    completer: (line: string) => session.complete(line),
    crlfDelay: Infinity,
    history,
    historySize: HISTORY_SIZE,
  });
  let pending = "";
  let isOpen = true;
  function prompt(): void {
    if (!terminal || !isOpen) return;
    lines.setPrompt(pending ? "... " : "ryan> ");
    lines.prompt();
  }
  lines.on("close", () => isOpen = false);
  lines.on("SIGINT", () => {
    pending = "";
    lines.write(null, { ctrl: true, name: "e" });
    lines.write(null, { ctrl: true, name: "u" });
    prompt();
  });

  if (terminal) print(`Ryan ${VERSION}. Type :help for help, and Ctrl-D to leave.\n`);
  prompt();
  for await (const typed of lines) {
    const line = pending ? typed : typed.replace(/^\xef\xbb\xbf/, "");
    const [command, topic] = pending ? [] : line.trim().split(/\s+/);
    if (command === ":quit" || command === ":q") break;
    const entry = pending + line;
    pending = "";
    if (command === ":help") print(helpOn(topic));
    else if (command?.startsWith(":")) {
      printStderrEscaped(`error: unknown command ${command}; try :help`);
    } else if (isUnfinished(entry)) pending = `${entry}\n`;
    else submit(entry);
    if (isOutputClosed()) return EXIT.ok;
    if (terminal && !pending) remember(entry);
    prompt();
  }
  if (terminal) print("\n");
  if (pending) submit(pending);
  parameters.warnOfUnused();
  return EXIT.ok;
}

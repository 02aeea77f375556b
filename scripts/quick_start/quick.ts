// The entry point of the quick bundle, which can only evaluate. It hands any other command line to
// the whole bundle.
import { isSubcommand } from "../../lib/cli/command_line/commands.ts";
import { main } from "../../lib/cli/main.ts";
import { thisMachine } from "../../lib/machine/this_machine.ts";

declare const launcher: { runWhole(): void };

const mayNeedTools = thisMachine().args
  .some((argument) => isSubcommand(argument) || argument === "--diff");

if (mayNeedTools) launcher.runWhole();
else main();
